package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Case;
import cems.model.Rule;
import cems.model.Schedule;
import cems.model.UnitState;

/** The reserves of units and storage, and a shortfall where that has a price, cover the requirement. */
final class ReserveRequirement {
    private ReserveRequirement() {}

    static void check(Case problem, Schedule schedule, int hour, Violations violations) {
        double held = 0;
        int terms = 0;
        for (int unit = 0; unit < problem.units().size(); unit++) {
            held += schedule.reserveMw(unit, hour);
            terms += schedule.state(unit, hour) == UnitState.ON ? 1 : 0;
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            held += schedule.storageReserveMw(plant, hour);
            terms++;
        }
        double shortfall = schedule.reserveShortfallMw(hour);
        double mayLack = Double.isInfinite(problem.reserveShortfallPricePerMwh()) ? 0 : Double.MAX_VALUE;
        if (Tolerance.outside(shortfall, 0, mayLack)) {
            violations.add(
                    Rule.RESERVE,
                    hour,
                    "the reserve shortfall is " + mw(shortfall) + ", which the case does not allow");
        }
        // A reserve worked out from rounded outputs carries the rounding of two hours.
        if (Tolerance.exceeds(problem.reserveMw(hour), held + shortfall, 2.0 * terms)) {
            violations.add(
                    Rule.RESERVE,
                    hour,
                    "reserve of " + mw(held) + " and a shortfall of " + mw(shortfall) + " do not cover the required "
                            + mw(problem.reserveMw(hour)));
        }
    }
}
