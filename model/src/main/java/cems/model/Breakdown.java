package cems.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What lies behind a schedule's cost and emissions, or behind the difference between two schedules.
 *
 * @param runningFuelMmbtu burned in committed hours
 * @param startupFuelMmbtu burned by starts
 * @param startsByType by {@link Unit#type()}, or by fuel for units without one; in order of name
 * @param mwhByFuel start-up output included, and hydro plants as {@code hydro}; in order of name
 */
public record Breakdown(
        double runningFuelMmbtu,
        double startupFuelMmbtu,
        Map<String, Integer> startsByType,
        Map<String, Double> mwhByFuel) {
    /** Copies the maps. */
    public Breakdown {
        startsByType = Collections.unmodifiableMap(new TreeMap<>(startsByType));
        mwhByFuel = Collections.unmodifiableMap(new TreeMap<>(mwhByFuel));
    }

    /** The sum of both. */
    public Breakdown plus(Breakdown other) {
        return plus(other, 1);
    }

    /** This less the other. */
    public Breakdown minus(Breakdown other) {
        return plus(other, -1);
    }

    private Breakdown plus(Breakdown other, int sign) {
        Map<String, Integer> starts = new TreeMap<>(startsByType);
        other.startsByType.forEach((type, count) -> starts.merge(type, sign * count, Integer::sum));
        Map<String, Double> mwh = new TreeMap<>(mwhByFuel);
        other.mwhByFuel.forEach((fuel, amount) -> mwh.merge(fuel, sign * amount, Double::sum));
        return new Breakdown(
                runningFuelMmbtu + sign * other.runningFuelMmbtu,
                startupFuelMmbtu + sign * other.startupFuelMmbtu,
                starts,
                mwh);
    }
}
