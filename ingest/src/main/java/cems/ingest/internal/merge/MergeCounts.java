package cems.ingest.internal.merge;

import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.UnitKey;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** What became of a run's hourly rows. */
public final class MergeCounts {
    /** Two rows of one file that disagree about an hour, by their positions. The first stands. */
    public record Conflict(SpooledFile file, UnitKey unit, LocalDateTime hour, long first, long second) {}

    /** Rows for hours that had none. */
    public long stored;

    /** Rows that changed an hour. */
    public long replaced;

    /** Rows that said what was there already. */
    public long unchanged;

    /** Absent hours that were stored as off. */
    public long impliedOff;

    /** Hours that stay although a later file covers their period without them. */
    public long kept;

    /** The months for which rows came. */
    public final SortedSet<YearMonth> months = new TreeSet<>();

    final List<Conflict> conflicts = new ArrayList<>();

    /** Adds the counts, and leaves the conflicts. */
    void add(MergeCounts other) {
        stored += other.stored;
        replaced += other.replaced;
        unchanged += other.unchanged;
        impliedOff += other.impliedOff;
        kept += other.kept;
        months.addAll(other.months);
    }
}
