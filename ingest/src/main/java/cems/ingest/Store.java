package cems.ingest;

import cems.ingest.internal.store.CatalogEntry;
import cems.ingest.internal.store.Coverage;
import cems.ingest.internal.store.Snapshot;
import cems.ingest.internal.store.StoredYear;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The hourly records and unit attributes that were ingested into a folder, as they stood when it was opened. Threads
 * may share one store.
 */
public final class Store implements AutoCloseable {
    private final Snapshot snapshot;
    private final Map<String, List<CatalogEntry>> yearsByUnit = new LinkedHashMap<>();
    private final PlantTables plantTables;

    private Store(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.plantTables = new PlantTables(this, snapshot);
        for (CatalogEntry entry : snapshot.catalog()) {
            yearsByUnit
                    .computeIfAbsent(entry.unit().id(), id -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** Opens the store in this folder, or throws {@link BadInputException} if there is none or it is damaged. */
    public static Store open(Path folder) {
        return new Store(Snapshot.open(folder));
    }

    /**
     * The units that pass the filter and have records in its period, by plant and unit id. Each is described as it was
     * in the year that holds most of those records, or the latest such year.
     */
    public List<MonitoredUnit> units(UnitFilter filter) {
        List<MonitoredUnit> units = new ArrayList<>();
        for (String id : yearsByUnit.keySet()) {
            unit(id, filter.period()).filter(filter::accepts).ifPresent(units::add);
        }
        return List.copyOf(units);
    }

    /** The unit with this id, such as {@code 3470_WAP5}, if it has records in the period. */
    public Optional<MonitoredUnit> unit(String id, DateRange period) {
        MonitoredUnit best = null;
        long most = 1;
        for (CatalogEntry entry : yearsByUnit.getOrDefault(id, List.of())) {
            long hours = entry.coverage().within(period).hours();
            if (hours >= most) {
                best = entry.unit();
                most = hours;
            }
        }
        return Optional.ofNullable(best);
    }

    /**
     * Reads one unit's hours, and no other's. The history runs from the unit's first record in the period to its last,
     * and has no hours if there is none.
     */
    public UnitHistory history(String id, DateRange period) {
        return history(id, period, 0);
    }

    /**
     * The same on another standard time than the unit's own, as a sum over plants in two zones needs. The period is in
     * that time too. A unit whose state is unknown is taken to keep it.
     */
    public UnitHistory history(String id, DateRange period, ZoneOffset clock) {
        ZoneOffset own =
                unit(id, DateRange.ALL).flatMap(MonitoredUnit::standardOffset).orElse(clock);
        return history(id, period, (own.getTotalSeconds() - clock.getTotalSeconds()) / 3600);
    }

    /** The standard time that most of these units keep, or the westernmost of equals. Empty if none has a state. */
    public Optional<ZoneOffset> standardOffset(Collection<MonitoredUnit> units) {
        List<ZoneOffset> kept =
                units.stream().flatMap(unit -> unit.standardOffset().stream()).toList();
        return kept.stream()
                .distinct()
                .sorted()
                .reduce((east, west) ->
                        Collections.frequency(kept, east) > Collections.frequency(kept, west) ? east : west);
    }

    private UnitHistory history(String id, DateRange period, int hoursBehind) {
        List<CatalogEntry> entries = yearsByUnit.get(id);
        if (entries == null) {
            throw new BadInputException("The store has no unit '" + id + "'. List its units with 'cems units'.");
        }
        List<StoredYear> years = new ArrayList<>();
        long first = 0;
        long end = 0;
        for (CatalogEntry entry : entries) {
            Coverage within = entry.coverage().within(period, hoursBehind);
            if (within.hours() > 0) {
                first = years.isEmpty() ? within.firstHour() : first;
                end = within.endHour();
                years.add(snapshot.read(entry));
            }
        }
        return new UnitHistory(id, first, (int) (end - first), years, hoursBehind);
    }

    /** Plants and their balancing authorities, net generation and fuel prices. */
    public PlantTables plantTables() {
        return plantTables;
    }

    @Override
    public void close() {
        snapshot.close();
    }
}
