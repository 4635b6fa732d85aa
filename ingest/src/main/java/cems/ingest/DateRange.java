package cems.ingest;

import java.time.LocalDate;

/** The days from {@code from} to {@code to}, both included. {@link LocalDate#MIN} and {@code MAX} leave an end open. */
public record DateRange(LocalDate from, LocalDate to) {
    /** Every day. */
    public static final DateRange ALL = new DateRange(LocalDate.MIN, LocalDate.MAX);

    /** Refuses a range that ends before it begins. */
    public DateRange {
        if (to.isBefore(from)) {
            throw new BadInputException(
                    "The period ends on " + to + ", before it begins on " + from + ". Swap the dates.");
        }
    }

    /** One calendar year. */
    public static DateRange year(int year) {
        return new DateRange(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
    }
}
