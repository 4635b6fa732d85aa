package cems.ingest.internal.merge;

import cems.ingest.internal.output.Threads;
import cems.ingest.internal.parquet.ParquetOutput;
import cems.ingest.internal.spool.Spool;
import cems.ingest.internal.store.CatalogEntry;
import cems.ingest.internal.store.IndicatorCodes;
import cems.ingest.internal.store.StoreUpdate;
import cems.ingest.internal.store.UnitYear;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.function.Supplier;

/** Writes the hour files of the next state. Threads merge and encode the units, which are appended in their order. */
public final class HourFiles {
    /** Hears of two rows in one file that disagree. It may stop the run. */
    @FunctionalInterface
    public interface ConflictHandler {
        void handle(MergeCounts.Conflict conflict) throws IOException;
    }

    private final StoreUpdate update;
    private final Threads workers;
    private final Supplier<YearMerger> newMerger;
    private final ConflictHandler conflicts;
    private final Map<Thread, YearMerger> mergers = new ConcurrentHashMap<>();
    private final SortedMap<UnitYear, CatalogEntry> catalog = new TreeMap<>();
    private final List<CatalogEntry> touched = new ArrayList<>();
    private final MergeCounts tally = new MergeCounts();
    private boolean changed;

    public HourFiles(
            StoreUpdate update, Spool spool, IndicatorCodes codes, Threads workers, ConflictHandler conflicts) {
        this.update = update;
        this.workers = workers;
        this.newMerger = () -> new YearMerger(update.before(), spool, codes);
        this.conflicts = conflicts;
    }

    public void write(MergePlan plan) throws IOException {
        Map<String, Integer> groupsBefore = new HashMap<>();
        update.before()
                .catalog()
                .forEach(entry -> groupsBefore.merge(entry.location().file(), 1, Integer::sum));
        for (Map.Entry<String, List<UnitSources>> file : plan.byFile().entrySet()) {
            List<UnitSources> units = file.getValue();
            if (units.size() == groupsBefore.getOrDefault(file.getKey(), 0)
                    && units.stream().allMatch(UnitSources::isUntouched)) {
                keep(file.getKey(), units);
            } else {
                write(file.getKey(), units);
            }
        }
    }

    private void keep(String name, List<UnitSources> units) throws IOException {
        update.keepHourFile(name);
        for (UnitSources plan : units) {
            CatalogEntry stored = plan.stored().get(0);
            catalog.put(plan.subject(), new CatalogEntry(plan.unit(), stored.coverage(), stored.location()));
        }
    }

    private void write(String name, List<UnitSources> units) throws IOException {
        Deque<Future<YearMerger.Merged>> underWay = new ArrayDeque<>();
        Iterator<UnitSources> waiting = units.iterator();
        try (ParquetOutput out = update.createHourFile(name)) {
            for (UnitSources plan : units) {
                while (waiting.hasNext() && underWay.size() < 4 * workers.count()) {
                    UnitSources next = waiting.next();
                    underWay.add(workers.submit(() -> merger().merge(next)));
                }
                YearMerger.Merged merged = Threads.await(underWay.remove());
                long offset = out.append(merged.group());
                record(
                        plan,
                        merged,
                        new CatalogEntry.Location(name, offset, merged.group().length()));
            }
            out.finish();
        }
    }

    private YearMerger merger() {
        return mergers.computeIfAbsent(Thread.currentThread(), thread -> newMerger.get());
    }

    private void record(UnitSources plan, YearMerger.Merged merged, CatalogEntry.Location location) throws IOException {
        merged.tally().conflicts.sort(Comparator.comparingLong(MergeCounts.Conflict::second));
        for (MergeCounts.Conflict conflict : merged.tally().conflicts) {
            conflicts.handle(conflict);
        }
        CatalogEntry entry = new CatalogEntry(plan.unit(), merged.coverage(), location);
        catalog.put(plan.subject(), entry);
        if (!plan.additions().isEmpty()) {
            touched.add(entry);
        }
        tally.add(merged.tally());
        changed |= merged.changed();
    }

    /** The next state's units, by plant, unit id and year. */
    public List<CatalogEntry> catalog() {
        return List.copyOf(catalog.values());
    }

    /** Those of them that the run had rows for. */
    public List<CatalogEntry> touched() {
        return touched;
    }

    public MergeCounts tally() {
        return tally;
    }

    /** Whether any hour differs from the state before. */
    public boolean changed() {
        return changed;
    }
}
