package cems.calibrate.internal.net;

import cems.calibrate.internal.hours.Screening;
import cems.calibrate.internal.hours.SteamBasis;
import cems.ingest.DateRange;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantGeneration;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.UnitType;
import cems.ingest.internal.output.Threads;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds plants' surveyed net output against all of their monitored units, over the calendar years of a period. */
public final class NetRatios {
    /** EIA's codes for nuclear, water, wind, sun, geothermal heat and storage. */
    private static final Set<String> NOT_BURNED = Set.of("NUC", "WAT", "WND", "SUN", "GEO", "MWH");

    private final Store store;
    private final DateRange years;
    private final Map<Integer, Map<Integer, List<PlantGeneration>>> rowsByYear = new ConcurrentHashMap<>();
    private final Map<String, NetRatio> ratios = new ConcurrentHashMap<>();
    private final Map<String, SteamBasis> steamBases = new ConcurrentHashMap<>();

    /** Reads the plants of these units. */
    public NetRatios(Store store, List<MonitoredUnit> units, DateRange period, int threads) {
        this.store = store;
        this.years = new DateRange(
                period.from().withDayOfYear(1), period.to().withMonth(12).withDayOfMonth(31));
        Map<Integer, List<MonitoredUnit>> plants =
                store.units(UnitFilter.ALL.withPeriod(years)).stream().collect(Collectors.groupingBy(this::plantId));
        Set<String> wanted = units.stream().map(MonitoredUnit::id).collect(Collectors.toSet());
        plants.values().removeIf(members -> members.stream().noneMatch(unit -> wanted.contains(unit.id())));
        Threads.compute(List.copyOf(plants.entrySet()), threads, plant -> compare(plant.getKey(), plant.getValue()))
                .forEach(ratios::putAll);
    }

    public NetRatio of(MonitoredUnit unit) {
        return Objects.requireNonNull(ratios.get(unit.id()));
    }

    /** The basis that the ratio assumes. A part of the year may not show it. */
    public Optional<SteamBasis> steamBasis(MonitoredUnit unit) {
        return Optional.ofNullable(steamBases.get(unit.id()));
    }

    private int plantId(MonitoredUnit unit) {
        return store.plantTables().plantOf(unit).map(Plant::id).orElse(unit.facilityId());
    }

    private MonthlyOutput read(MonitoredUnit listed) {
        MonitoredUnit unit = SurveyedKind.complete(listed, store);
        Screening screening = Screening.of(store.history(unit.id(), years), unit.type(), Optional.empty());
        screening.steamBasis().ifPresent(basis -> steamBases.put(unit.id(), basis));
        return MonthlyOutput.of(unit, screening.records());
    }

    private Map<String, NetRatio> compare(int plant, List<MonitoredUnit> members) {
        List<MonthlyOutput> units = members.stream().map(this::read).toList();
        List<PlantGeneration> surveyed = units.stream()
                .flatMap(unit -> unit.mwh().keySet().stream().map(YearMonth::getYear))
                .distinct()
                .sorted()
                .flatMap(year -> rowsOf(year).getOrDefault(plant, List.of()).stream())
                .toList();
        List<PlantGeneration> rows = surveyed.stream()
                .filter(row -> months(row).allMatch(month -> isCovered(month, units)))
                .toList();
        Map<String, NetRatio> found = new HashMap<>();
        if (rows.isEmpty()) {
            NetRatio none = NetRatio.none(
                    surveyed.isEmpty()
                            ? "The store has no net generation of plant " + plant + " in the years of its records."
                            : "The records do not cover the whole time of plant " + plant + "'s net generation.");
            members.forEach(unit -> found.put(unit.id(), none));
            return found;
        }
        List<YearMonth> months =
                rows.stream().flatMap(NetRatios::months).distinct().toList();
        Map<UnitType, List<PlantGeneration>> rowsByType =
                rows.stream().collect(Collectors.groupingBy(row -> SurveyedKind.type(row.primeMover())));
        Map<UnitType, List<MonthlyOutput>> unitsByType =
                units.stream().collect(Collectors.groupingBy(unit -> unit.unit().type()));
        if (rowsByType.keySet().containsAll(unitsByType.keySet()) && !unitsByType.containsKey(UnitType.OTHER)) {
            unitsByType.forEach((type, alike) ->
                    new PlantRatio(alike, rowsByType.getOrDefault(type, List.of()), months).tell(found));
        } else {
            new PlantRatio(units, rows, months).tell(found);
        }
        return found;
    }

    private Map<Integer, List<PlantGeneration>> rowsOf(int year) {
        return rowsByYear.computeIfAbsent(
                year,
                any -> store.plantTables().netGeneration(year).stream()
                        .filter(row -> !NOT_BURNED.contains(row.fuelCode()))
                        .collect(Collectors.groupingBy(PlantGeneration::plantId)));
    }

    private static boolean isCovered(YearMonth month, List<MonthlyOutput> units) {
        return units.stream().anyMatch(unit -> unit.covered().contains(month));
    }

    private static Stream<YearMonth> months(PlantGeneration row) {
        return IntStream.rangeClosed(1, 12)
                .filter(month -> row.month() == 0 || row.month() == month)
                .mapToObj(month -> YearMonth.of(row.year(), month));
    }
}
