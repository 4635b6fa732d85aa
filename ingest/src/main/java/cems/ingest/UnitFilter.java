package cems.ingest;

import cems.ingest.internal.layout.PlantList;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Which units and days to take from a store. An empty set lets everything through. Start from {@link #ALL}. */
public record UnitFilter(Set<String> states, Set<Fuel> fuels, Set<Integer> facilityIds, DateRange period) {
    /** Every unit, on every day. */
    public static final UnitFilter ALL = new UnitFilter(Set.of(), Set.of(), Set.of(), DateRange.ALL);

    /** Copies the sets. States may be in any letter case. */
    public UnitFilter {
        Set<String> upperCase = new HashSet<>();
        for (String state : states) {
            upperCase.add(state.strip().toUpperCase(Locale.ROOT));
        }
        states = Set.copyOf(upperCase);
        fuels = Set.copyOf(fuels);
        facilityIds = Set.copyOf(facilityIds);
    }

    /** Only units in these two-letter states. */
    public UnitFilter withStates(Collection<String> only) {
        return new UnitFilter(Set.copyOf(only), fuels, facilityIds, period);
    }

    /** Only units with one of these primary fuels. */
    public UnitFilter withFuels(Collection<Fuel> only) {
        return new UnitFilter(states, Set.copyOf(only), facilityIds, period);
    }

    /** Only units at these plants. */
    public UnitFilter withFacilityIds(Collection<Integer> only) {
        return new UnitFilter(states, fuels, Set.copyOf(only), period);
    }

    /** Only units at the plants in a table's column {@code facility_id}. */
    public UnitFilter withPlantsIn(Path table, TableOptions options) {
        return withFacilityIds(PlantList.read(table, options));
    }

    /** Only units with records on these days. */
    public UnitFilter withPeriod(DateRange only) {
        return new UnitFilter(states, fuels, facilityIds, only);
    }

    boolean accepts(MonitoredUnit unit) {
        return (states.isEmpty() || states.contains(unit.state()))
                && (fuels.isEmpty() || fuels.contains(unit.fuel()))
                && (facilityIds.isEmpty() || facilityIds.contains(unit.facilityId()));
    }
}
