package cems.ingest.internal.series;

import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Stamp;
import cems.ingest.internal.table.Table;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a series keeps its times, and what the column's name says about them. */
final class TimeColumn {
    private static final String[] NAMES = {
        "time",
        "UTC Time at End of Hour",
        "Timestamp (Hour Ending)",
        "Hour Ending",
        "Hour_End",
        "time-date stamp",
        "Time (Hour-Ending)",
        "Hour Beginning",
        "time_utc",
        "datetime_utc",
        "timestamp",
        "datetime",
        "hour"
    };
    private static final Pattern HOUR_ALONE = Pattern.compile("(\\d{1,2})(?:\\.0|:00|:00:00)?");

    private final Column time;
    private final String key;
    private final boolean ercots;
    private final @Nullable Column date;
    private final @Nullable Column localTime;

    TimeColumn(Table table) {
        time = table.require(NAMES);
        key = Header.key(time.name());
        ercots = table.header().has("ERCOT", "ERCOT.LOAD", "ERCOT Load, MW", "ERCOT.WIND.GEN");
        date = table.find("date", "OperDay", "Delivery Date").orElse(null);
        localTime = table.find("Local Time at End of Hour").orElse(null);
    }

    static boolean isHeader(Header header) {
        return header.columns().size() > 1 && header.has(NAMES);
    }

    Column column() {
        return time;
    }

    /** Our own layout is in standard time by definition. */
    boolean isOurs() {
        return key.equals("time");
    }

    /** Whether the file is one of ERCOT's, whose times are Central. */
    boolean isErcots() {
        return ercots;
    }

    boolean isHourEnding() {
        return key.contains("end");
    }

    /** ERCOT's files are in clock time. */
    boolean suggestsClockTime() {
        return isHourEnding() || key.equals("timedatestamp");
    }

    /** The row's time as written, but hour beginning, and with the offset from UTC that other columns reveal. */
    Stamp beginning(Row row) {
        Stamp stamp = written(row);
        // A spreadsheet that adds an hour to each row's time drifts to 00:59:59.997.
        boolean drifted = stamp.time().getMinute() == 59 && stamp.time().getSecond() == 59;
        LocalDateTime local = stamp.time().plusSeconds(drifted ? 1 : 0);
        ZoneOffset offset = stamp.offset();
        if (local.getMinute() != 0 || local.getSecond() != 0) {
            throw row.bad(time, "which is not on the hour", "Average the series to whole hours");
        }
        if (offset == null && key.contains("utc")) {
            LocalDateTime utc = local;
            local = localTime == null ? utc : row.dateTime(localTime);
            long hoursAhead = Duration.between(utc, local).toHours();
            if (Math.abs(hoursAhead) > 14 || !utc.plusHours(hoursAhead).equals(local)) {
                throw row.bad(time, "which does not fit the row's local time", "Correct one of the two");
            }
            offset = ZoneOffset.ofHours((int) hoursAhead);
        }
        return new Stamp(local.minusHours(isHourEnding() ? 1 : 0), offset, stamp.daylight(), stamp.repeated());
    }

    /** Whether the times carry the area's own offset, and not one that a web page was set to. */
    boolean isLocalToTheArea() {
        return localTime != null;
    }

    private Stamp written(Row row) {
        if (date != null) {
            Matcher hour = HOUR_ALONE.matcher(row.text(time));
            if (hour.matches()) {
                int number = Integer.parseInt(hour.group(1));
                int fromZero = isHourEnding() ? number - 1 : number;
                if (fromZero < 0 || fromZero > 23) {
                    throw row.bad(
                            time,
                            "which is out of range",
                            "Use 0 to 23 under \"Hour\", or 1 to 24 under \"Hour Ending\"");
                }
                return new Stamp(row.date(date).atStartOfDay().plusHours(number), null, false, false);
            }
        }
        return row.stamp(time);
    }
}
