package cems.ingest;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The account of one run of {@link Ingest}.
 *
 * @param files how many files had hourly records or unit attributes
 * @param impliedOffHours absent hours that were stored as off; see {@link AbsentHours}
 * @param unitsDescribed how many units and years the attribute files described
 * @param units how many units the run had hourly rows for
 * @param months the months of those rows, in order
 * @param holes the gaps that those units now have between their first record in the store and their last
 * @param notices what was skipped, repaired or assumed, a sentence or two each
 * @param changed whether the store differs from before
 */
public record IngestReport(
        int files,
        Rows rows,
        long impliedOffHours,
        int unitsDescribed,
        int units,
        List<YearMonth> months,
        List<Hole> holes,
        List<String> notices,
        boolean changed) {

    /** Copies the lists. */
    public IngestReport {
        months = List.copyOf(months);
        holes = List.copyOf(holes);
        notices = List.copyOf(notices);
    }

    /**
     * What became of the hourly rows, and of bad rows in any file.
     *
     * @param stored rows for hours that had none
     * @param replaced rows that changed an hour from an earlier file or run
     * @param unchanged rows that repeated what was there
     */
    public record Rows(long stored, long replaced, long unchanged, Map<Rejection, Long> rejected) {
        /** Copies the map, in the order of the reasons. */
        public Rows {
            rejected = Collections.unmodifiableMap(new TreeMap<>(rejected));
        }

        /** The rows rejected for any reason. */
        public long rejectedInAll() {
            return rejected.values().stream().mapToLong(Long::longValue).sum();
        }

        /** All rows. */
        public long read() {
            return stored + replaced + unchanged + rejectedInAll();
        }
    }

    /** Consecutive hours for which a unit has no record. */
    public record Hole(String unit, LocalDateTime start, long hours) {}
}
