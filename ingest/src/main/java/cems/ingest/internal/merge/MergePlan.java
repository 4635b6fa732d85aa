package cems.ingest.internal.merge;

import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.CatalogEntry;
import cems.ingest.internal.store.UnitKey;
import cems.ingest.internal.store.UnitYear;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Sorts the stored row groups and the run's rows into the hour files of the next state. */
public final class MergePlan {
    private final IdRepair ids;
    private final Descriptions descriptions;
    private final SortedMap<UnitYear, UnitSources> units = new TreeMap<>();

    /** The descriptions must be complete, since they decide a unit's file. */
    public MergePlan(IdRepair ids, Descriptions descriptions) {
        this.ids = ids;
        this.descriptions = descriptions;
    }

    public void addStored(CatalogEntry entry) {
        planOf(new UnitYear(UnitKey.of(entry.unit()), entry.unit().year()))
                .stored()
                .add(entry);
    }

    /** Adds a file. Where it overlaps those added before, it stands. */
    public void addFile(SpooledFile file, Optional<OffHours> offHours) {
        file.units()
                .forEach((subject, rows) ->
                        planOf(subject).additions().add(new UnitSources.Addition(file, rows, offHours)));
    }

    private UnitSources planOf(UnitYear named) {
        return units.computeIfAbsent(
                ids.of(named),
                subject ->
                        new UnitSources(subject, descriptions.resolve(subject), new ArrayList<>(), new ArrayList<>()));
    }

    SortedMap<String, List<UnitSources>> byFile() {
        SortedMap<String, List<UnitSources>> files = new TreeMap<>();
        for (UnitSources plan : units.values()) {
            files.computeIfAbsent(plan.file(), any -> new ArrayList<>()).add(plan);
        }
        return files;
    }
}
