package cems.model.internal.simulate;

import cems.model.Emissions;
import cems.model.Prices;
import cems.model.Solution;
import cems.model.UnitState;
import cems.model.internal.rolling.Trajectory;
import java.util.List;

/** A commitment that real time follows: a solve of the hours from {@code from} on. Hours are the whole case's. */
record DayPlan(int from, Solution solution, Trajectory way) {
    /** The hour after its last. */
    int end() {
        return from + solution.schedule().hours();
    }

    UnitState state(int unit, int hour) {
        return solution.schedule().state(unit, hour - from);
    }

    List<Double> storedBefore(int hour) {
        return way.storedBefore(hour - from);
    }

    Emissions capPrices() {
        return solution.prices().map(Prices::capPerMass).orElse(Emissions.NONE);
    }
}
