package cems.ingest.internal.plants;

import cems.ingest.Attribute;
import cems.ingest.DateRange;
import cems.ingest.GeneratorLink;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantGeneration;
import cems.ingest.PlantTables;
import cems.ingest.UnitFilter;
import cems.ingest.internal.store.Description;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.store.Snapshot;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The monitored plants of an authority that have no records in the store. A plant is known to be monitored if EPA's
 * facility file lists it as operating that year, or if the crosswalk has it and it is not known to have made nothing.
 */
final class AbsentPlants {
    private final PlantTables tables;
    private final Snapshot snapshot;
    private final UnitFilter filter;
    private final Set<String> codes;

    AbsentPlants(PlantTables tables, Snapshot snapshot, UnitFilter filter, Set<String> codes) {
        this.tables = tables;
        this.snapshot = snapshot;
        this.filter = filter;
        this.codes = codes;
    }

    static String some(Collection<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** Names them, the largest first, with the states to fetch. */
    Optional<String> describe(List<MonitoredUnit> recorded, int most) {
        int year = year(recorded);
        Map<Integer, Double> netMwh = tables.netGeneration(year).stream()
                .collect(Collectors.groupingBy(
                        PlantGeneration::plantId, Collectors.summingDouble(PlantGeneration::netMwh)));
        Set<Integer> monitored = monitored(year, netMwh);
        Set<String> statesHeld = new HashSet<>();
        for (MonitoredUnit unit : recorded) {
            if (unit.year() == year) {
                monitored.remove(unit.facilityId());
                tables.generators(unit).forEach(link -> monitored.remove(link.plantId()));
                statesHeld.add(unit.state());
            }
        }
        List<Plant> absent = tables.plants(year).values().stream()
                .filter(plant -> codes.contains(plant.authority()) && monitored.contains(plant.id()))
                .filter(plant -> filter.states().isEmpty() || filter.states().contains(plant.state()))
                .filter(plant ->
                        filter.facilityIds().isEmpty() || filter.facilityIds().contains(plant.id()))
                .sorted(Comparator.comparingDouble(plant -> -netMwh.getOrDefault(plant.id(), 0.0)))
                .toList();
        if (absent.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = absent.stream()
                .map(plant -> plant.name() + " (" + plant.id() + ", " + plant.state()
                        + (netMwh.containsKey(plant.id())
                                ? String.format(
                                        Locale.ROOT, ", %,.0f GWh)", netMwh.getOrDefault(plant.id(), 0.0) / 1000)
                                : ")"))
                .toList();
        SortedSet<String> states = absent.stream()
                .map(Plant::state)
                .filter(state -> !state.isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        String advice = states.isEmpty()
                ? "No file gives their state."
                : statesHeld.containsAll(states)
                        ? "The store has other plants of " + String.join(", ", states)
                                + ", so these may not have reported then."
                        : "Get them with 'cems fetch --state "
                                + states.stream()
                                        .filter(state -> !statesHeld.contains(state))
                                        .collect(Collectors.joining(","))
                                + " --year " + year + "'.";
        DateRange whole = DateRange.year(year);
        LocalDate from = Collections.max(List.of(whole.from(), filter.period().from()));
        LocalDate to = Collections.min(List.of(whole.to(), filter.period().to()));
        String days = from.equals(whole.from()) && to.equals(whole.to()) ? Integer.toString(year) : from + " to " + to;
        return Optional.of("The store has no records of " + days + " for " + absent.size() + " monitored plant"
                + (absent.size() == 1 ? "" : "s") + " of " + String.join(" and ", codes) + ": " + some(names, most)
                + ". " + advice);
    }

    /** The year of most of the authority's records, else the one asked for, else that of the last survey. */
    private int year(List<MonitoredUnit> recorded) {
        Map<Integer, Long> units = recorded.stream()
                .filter(unit -> tables.plantOf(unit)
                        .filter(plant -> codes.contains(plant.authority()))
                        .isPresent())
                .collect(Collectors.groupingBy(MonitoredUnit::year, TreeMap::new, Collectors.counting()));
        DateRange period = filter.period();
        return units.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> Stream.of(period.from(), period.to())
                        .filter(day -> !day.equals(LocalDate.MIN) && !day.equals(LocalDate.MAX))
                        .map(LocalDate::getYear)
                        .findFirst())
                .orElseGet(() -> snapshot.rows(PlantTable.PLANTS).stream()
                        .mapToInt(Plant::year)
                        .max()
                        .orElseThrow());
    }

    private Set<Integer> monitored(int year, Map<Integer, Double> netMwh) {
        Set<Integer> plants = new HashSet<>();
        Map<Integer, Set<Integer>> plantsOfFacility = new HashMap<>();
        for (GeneratorLink link : tables.crosswalk()) {
            plantsOfFacility
                    .computeIfAbsent(link.facilityId(), any -> new HashSet<>())
                    .add(link.plantId());
            if (netMwh.isEmpty() || netMwh.getOrDefault(link.plantId(), 0.0) > 0) {
                plants.add(link.plantId());
            }
        }
        for (Description unit : snapshot.descriptions(year)) {
            int facility = unit.subject().unit().facilityId();
            if (unit.attributes().getOrDefault(Attribute.OPERATING_STATUS, "").startsWith("Operating")) {
                plants.addAll(plantsOfFacility.getOrDefault(facility, Set.of(facility)));
            }
        }
        return plants;
    }
}
