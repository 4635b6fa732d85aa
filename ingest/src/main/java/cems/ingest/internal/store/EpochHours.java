package cems.ingest.internal.store;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Times as whole hours since 1970 on a clock without a zone. */
public final class EpochHours {
    public static final int PER_DAY = 24;
    public static final int PER_LEAP_YEAR = 366 * PER_DAY;
    static final long MILLISECONDS = 3_600_000;
    private static final long SECONDS = 3600;

    private EpochHours() {}

    public static long of(LocalDateTime time) {
        return of(time.toLocalDate()) + time.getHour();
    }

    public static long of(LocalDate day) {
        return day.toEpochDay() * PER_DAY;
    }

    public static long startOf(int year) {
        return of(LocalDate.of(year, 1, 1));
    }

    public static LocalDateTime time(long hour) {
        return LocalDateTime.ofEpochSecond(hour * SECONDS, 0, ZoneOffset.UTC);
    }
}
