package cems.study.internal.report;

import cems.model.Totals;
import cems.model.UnitTotals;
import cems.study.internal.page.Palette;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The units of one fuel in a schedule, by their numbers in the case. */
record FuelGroup(String fuel, String colour, List<Integer> units, Totals totals) {
    /** The fuels from the steadiest to the least used, and so too each one's units. */
    static List<FuelGroup> of(Totals totals, Palette palette) {
        Map<String, List<Integer>> byFuel = new LinkedHashMap<>();
        for (int unit = 0; unit < totals.units().size(); unit++) {
            byFuel.computeIfAbsent(totals.units().get(unit).unit().fuel(), fuel -> new ArrayList<>())
                    .add(unit);
        }
        List<FuelGroup> groups = new ArrayList<>();
        byFuel.forEach((fuel, units) -> {
            units.sort(Comparator.comparingDouble(
                    unit -> -fullLoadHours(totals.units().get(unit))));
            groups.add(new FuelGroup(fuel, palette.fuel(fuel), units, totals));
        });
        groups.sort(Comparator.comparingDouble(group -> -group.sum(UnitTotals::energyMwh) / group.capacityMw()));
        return groups;
    }

    double sum(ToDoubleFunction<UnitTotals> amount) {
        double sum = 0;
        for (int unit : units) {
            sum += amount.applyAsDouble(totals.units().get(unit));
        }
        return sum;
    }

    double capacityMw() {
        return sum(unit -> unit.unit().maxMw());
    }

    private static double fullLoadHours(UnitTotals unit) {
        return unit.energyMwh() / unit.unit().maxMw();
    }
}
