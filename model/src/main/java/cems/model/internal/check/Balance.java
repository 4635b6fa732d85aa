package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Case;
import cems.model.Rule;
import cems.model.Schedule;
import cems.model.UnitState;

/** Equations 16 and 18: supply meets demand, but for what may go unserved or be spilled. */
final class Balance {
    private Balance() {}

    static void check(Case problem, Schedule schedule, int hour, Violations violations) {
        double thermal = 0;
        int terms = problem.renewables().size() + problem.storage().size();
        for (int unit = 0; unit < problem.units().size(); unit++) {
            thermal += schedule.mw(unit, hour);
            terms += schedule.state(unit, hour) == UnitState.OFF ? 0 : 1;
        }
        double spilled = schedule.spilledMw(hour);
        double unserved = schedule.unservedMw(hour);
        double demand = problem.demandMw(hour);
        double surplus = thermal - spilled + otherSupply(problem, schedule, hour) + unserved - demand;
        if (Tolerance.exceeds(Math.abs(surplus), 0, terms)) {
            violations.add(
                    Rule.BALANCE,
                    hour,
                    "supply is " + mw(Math.abs(surplus)) + (surplus > 0 ? " above" : " below") + " the demand of "
                            + mw(demand));
        }
        double mayLack = Double.isInfinite(problem.unservedPricePerMwh()) ? 0 : Math.max(0, demand);
        if (Tolerance.outside(unserved, 0, mayLack)) {
            violations.add(Rule.UNSERVED, hour, mw(unserved) + " is unserved, but the case allows 0 to " + mw(mayLack));
        }
        boolean priced = Double.isFinite(problem.spillPricePerMwh());
        double maySpill = priced ? thermal : 0;
        if (Tolerance.exceeds(0, spilled) || Tolerance.exceeds(spilled, maySpill, priced ? terms : 0)) {
            violations.add(Rule.SPILL, hour, mw(spilled) + " is spilled, but the case allows 0 to " + mw(maySpill));
        }
    }

    private static double otherSupply(Case problem, Schedule schedule, int hour) {
        double supply = 0;
        for (int source = 0; source < problem.renewables().size(); source++) {
            supply += problem.renewables().get(source).availableMw(hour) - schedule.curtailedMw(source, hour);
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            supply += schedule.dischargeMw(plant, hour) - schedule.chargeMw(plant, hour);
        }
        return supply;
    }
}
