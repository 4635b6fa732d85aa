package cems.ingest.internal.spool;

import cems.ingest.internal.table.Column;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** The measurements of one file that no monitor could have read, and that were stored as missing. */
public final class ImpossibleValues {
    /** How many are listed. All are counted. */
    public static final int LISTED = 100;

    private record Reading(long position, int column, String text) {}

    private final TreeSet<Reading> first =
            new TreeSet<>(Comparator.comparingLong(Reading::position).thenComparingInt(Reading::column));
    private long count;

    /** Whether a value is negative, or an operating time longer than the hour. */
    public static boolean isImpossible(int measure, double value) {
        return value < 0 || (measure == PackedRow.OPERATING_TIME && value > 1);
    }

    public synchronized void add(long position, Column column, double value) {
        count++;
        first.add(new Reading(
                position,
                column.index(),
                column.name() + " is "
                        + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()));
        if (first.size() > LISTED) {
            first.pollLast();
        }
    }

    public synchronized long count() {
        return count;
    }

    /** A line for each of the first. */
    public synchronized List<String> list(SpooledFile file) {
        return first.stream()
                .map(reading -> file.name() + ", line " + file.line(reading.position()) + ": " + reading.text())
                .toList();
    }
}
