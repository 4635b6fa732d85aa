package cems.ingest.internal.merge;

import cems.ingest.internal.parquet.EncodedGroup;
import cems.ingest.internal.spool.PackedRow;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.CatalogEntry;
import cems.ingest.internal.store.Coverage;
import cems.ingest.internal.store.DenseYear;
import cems.ingest.internal.store.EpochHours;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.store.Snapshot;
import cems.ingest.internal.store.StoredYear;
import cems.ingest.internal.store.UnitYear;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.BitSet;

/** Lays new rows over a unit's stored year, hour by hour and column by column. Each thread has its own. */
final class YearMerger {
    private static final int NO_ROW = -1;

    /** A finished row group, and whether it differs from the stored one. */
    record Merged(EncodedGroup group, Coverage coverage, boolean changed, MergeCounts tally) {}

    private final Snapshot before;
    private final Spool spool;
    private final DenseYear year;
    private final PackedRow row = new PackedRow();
    private final int[] rowAtHour = new int[EpochHours.PER_LEAP_YEAR];
    private long[] words = {};
    private int firstHour;
    private int lastHour;
    private MergeCounts tally = new MergeCounts();

    YearMerger(Snapshot before, Spool spool, IndicatorCodes codes) {
        this.before = before;
        this.spool = spool;
        this.year = new DenseYear(codes);
        Arrays.fill(rowAtHour, NO_ROW);
    }

    Merged merge(UnitSources plan) throws IOException {
        tally = new MergeCounts();
        year.clear();
        StoredYear stored = null;
        for (CatalogEntry entry : plan.stored()) {
            stored = before.read(entry);
            year.load(stored, plan.subject().year());
        }
        for (UnitSources.Addition addition : plan.additions()) {
            add(addition, plan.subject());
        }
        Coverage coverage = Coverage.of(plan.subject().year(), year.reported);
        EncodedGroup group = year.encode(plan.subject(), coverage);
        return new Merged(group, coverage, stored == null || !stored.sameAs(group), tally);
    }

    private void add(UnitSources.Addition addition, UnitYear subject) throws IOException {
        words = spool.read(addition.rows(), words);
        findRows(addition, subject);
        storeRows(addition.file());
        noteMonths(subject.year());
        if (addition.offHours().isPresent()) {
            storeOffHours(addition.offHours().get(), subject.year());
        } else {
            countKept();
        }
        Arrays.fill(rowAtHour, firstHour, lastHour + 1, NO_ROW);
    }

    private void findRows(UnitSources.Addition addition, UnitYear subject) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        int end = addition.rows().words();
        for (int at = 0; at < end; at += PackedRow.length(words[at])) {
            int hour = PackedRow.hourOfYear(words[at]);
            rowAtHour[hour] = rowAtHour[hour] == NO_ROW ? at : earlier(rowAtHour[hour], at, addition.file(), subject);
            first = Math.min(first, hour);
            last = Math.max(last, hour);
        }
        firstHour = first;
        lastHour = last;
    }

    /** Of two rows that one file has for an hour, the one that stands. */
    private int earlier(int one, int other, SpooledFile file, UnitYear subject) {
        int first = PackedRow.position(words[one]) <= PackedRow.position(words[other]) ? one : other;
        int second = one + other - first;
        if (PackedRow.same(words, one, other)) {
            tally.unchanged++;
        } else {
            LocalDateTime hour = EpochHours.time(EpochHours.startOf(subject.year()) + PackedRow.hourOfYear(words[one]));
            tally.conflicts.add(new MergeCounts.Conflict(
                    file, subject.unit(), hour, PackedRow.position(words[first]), PackedRow.position(words[second])));
        }
        return first;
    }

    private void storeRows(SpooledFile file) {
        for (int hour = firstHour; hour <= lastHour; hour++) {
            if (rowAtHour[hour] != NO_ROW) {
                storeRow(hour, file);
            }
        }
    }

    private void storeRow(int hour, SpooledFile file) {
        if (!year.reported[hour]) {
            PackedRow.scatter(words, rowAtHour[hour], year.values, year.indicators);
            year.reported[hour] = true;
            tally.stored++;
        } else if (overlay(hour, file)) {
            tally.replaced++;
        } else {
            tally.unchanged++;
        }
    }

    /** Writes the file's columns, blank or not, over a reported hour, and tells whether that changed it. */
    private boolean overlay(int hour, SpooledFile file) {
        row.unpack(words, rowAtHour[hour]);
        boolean changed = false;
        for (int measure = 0; measure < PackedRow.MEASURES; measure++) {
            boolean newValue =
                    file.hasMeasure(measure) && Double.compare(year.values[measure][hour], row.values[measure]) != 0;
            if (newValue) {
                year.values[measure][hour] = row.values[measure];
                changed = true;
            }
            int indicator = measure - PackedRow.FIRST_INDICATED;
            // An old indicator does not describe a new value, so it goes even if the file has none.
            if (indicator >= 0 && (newValue || file.hasIndicator(indicator))) {
                changed |= year.indicators[indicator][hour] != row.indicator(indicator);
                year.indicators[indicator][hour] = row.indicator(indicator);
            }
        }
        return changed;
    }

    private void storeOffHours(OffHours offHours, int calendarYear) {
        BitSet known = offHours.known(calendarYear, firstHour, lastHour);
        for (int hour = known.nextSetBit(0); hour >= 0; hour = known.nextSetBit(hour + 1)) {
            if (rowAtHour[hour] != NO_ROW || year.values[PackedRow.OPERATING_TIME][hour] == 0) {
                continue;
            }
            if (year.reported[hour] && !offHours.overrules()) {
                tally.kept++;
            } else {
                year.setOff(hour);
                tally.impliedOff++;
            }
        }
    }

    private void countKept() {
        for (int hour = firstHour; hour <= lastHour; hour++) {
            if (rowAtHour[hour] == NO_ROW && year.reported[hour]) {
                tally.kept++;
            }
        }
    }

    private void noteMonths(int calendarYear) {
        int hour = firstHour;
        while (hour <= lastHour) {
            if (rowAtHour[hour] == NO_ROW) {
                hour++;
            } else {
                YearMonth month = YearMonth.from(LocalDate.ofYearDay(calendarYear, 1 + hour / EpochHours.PER_DAY));
                tally.months.add(month);
                hour = month.atEndOfMonth().getDayOfYear() * EpochHours.PER_DAY;
            }
        }
    }
}
