package cems.ingest.internal.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A time as a table gives it.
 *
 * @param time the date and time as written, with {@code 24:00} as the next day's midnight
 * @param offset the offset from UTC, if the text has one or names a zone
 * @param daylight whether that zone is a daylight-saving one, such as {@code EDT}
 * @param repeated whether it is marked {@code DST}, as ERCOT marks the second of autumn's two equal hours
 */
public record Stamp(LocalDateTime time, @Nullable ZoneOffset offset, boolean daylight, boolean repeated) {}
