package cems.ingest;

import cems.ingest.internal.plants.Authorities;
import cems.ingest.internal.plants.Sources;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.store.Snapshot;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Store} knows of plants, their output and their fuel. Each table is read when it is first asked for, so
 * keep the store open. A table that was never ingested is empty. Threads may share it.
 */
public final class PlantTables {
    private final Store store;
    private final Snapshot snapshot;
    private final Map<Integer, Map<Integer, Plant>> plantsByYear = new ConcurrentHashMap<>();
    private @Nullable Map<Integer, List<GeneratorLink>> linksByFacility;

    PlantTables(Store store, Snapshot snapshot) {
        this.store = store;
        this.snapshot = snapshot;
    }

    /** Every plant by EIA's code, as the survey nearest to this year describes it. EIA-860 comes before eGRID. */
    public Map<Integer, Plant> plants(int year) {
        Comparator<Plant> nearest = Comparator.<Plant>comparingLong(plant -> Math.abs((long) plant.year() - year))
                .thenComparingInt(plant -> Sources.rank(plant.source()))
                .thenComparingInt(plant -> -plant.year());
        return plantsByYear.computeIfAbsent(
                year,
                any -> Collections.unmodifiableMap(snapshot.rows(PlantTable.PLANTS).stream()
                        .collect(Collectors.toMap(
                                Plant::id, plant -> plant, BinaryOperator.minBy(nearest), TreeMap::new))));
    }

    /** The plant of a unit's generators if the crosswalk names one that was surveyed, else that of its facility id. */
    public Optional<Plant> plantOf(MonitoredUnit unit) {
        Map<Integer, Plant> plants = plants(unit.year());
        return generators(unit).stream()
                .flatMap(link -> Optional.ofNullable(plants.get(link.plantId())).stream())
                .findFirst()
                .or(() -> Optional.ofNullable(plants.get(unit.facilityId())));
    }

    /** The generators that the crosswalk gives a unit. */
    public synchronized List<GeneratorLink> generators(MonitoredUnit unit) {
        if (linksByFacility == null) {
            linksByFacility = crosswalk().stream().collect(Collectors.groupingBy(GeneratorLink::facilityId));
        }
        return linksByFacility.getOrDefault(unit.facilityId(), List.of()).stream()
                .filter(link -> Authorities.sameUnit(link.unitId(), unit.unitId()))
                .toList();
    }

    /** The whole crosswalk, by facility and unit. */
    public List<GeneratorLink> crosswalk() {
        return snapshot.rows(PlantTable.CROSSWALK);
    }

    /** That year's net output, from one source for each plant: EIA-923, else a plain table, else eGRID. */
    public List<PlantGeneration> netGeneration(int year) {
        List<PlantGeneration> rows = snapshot.rows(PlantTable.GENERATION).stream()
                .filter(row -> row.year() == year)
                .toList();
        Map<Integer, Integer> best = new HashMap<>();
        rows.forEach(row -> best.merge(row.plantId(), Sources.rank(row.source()), Math::min));
        return rows.stream()
                .filter(row -> best.getOrDefault(row.plantId(), 0) == Sources.rank(row.source()))
                .toList();
    }

    /** The wind generators of that year's survey, else of the first later one, else of the last. */
    public List<WindGenerator> wind(int year) {
        List<WindGenerator> all = snapshot.rows(PlantTable.WIND);
        int surveyed = all.stream()
                .mapToInt(WindGenerator::year)
                .filter(each -> each >= year)
                .min()
                .orElseGet(
                        () -> all.stream().mapToInt(WindGenerator::year).max().orElse(year));
        return all.stream().filter(each -> each.year() == surveyed).toList();
    }

    /** Every fuel price, by survey, place and time. */
    public List<FuelQuote> fuelPrices() {
        return snapshot.rows(PlantTable.FUEL_PRICES);
    }

    /**
     * Narrows a filter to the units of some balancing authorities.
     *
     * @param authorities EIA's codes, such as {@code ERCO}, in any letter case
     * @param notices told of the authorities' plants whose records the store lacks, and of the states to fetch
     * @throws BadInputException for an unknown code, with the nearest ones, or if no unit is left
     */
    public UnitFilter narrow(UnitFilter filter, Collection<String> authorities, Consumer<String> notices) {
        return new Authorities(store, snapshot, filter, authorities).narrow(notices);
    }
}
