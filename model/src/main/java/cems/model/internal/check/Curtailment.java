package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.Rule;
import cems.model.Schedule;

/** Equation 17, for each renewable. */
final class Curtailment {
    private Curtailment() {}

    static void check(Case problem, Schedule schedule, int hour, Violations violations) {
        for (int index = 0; index < problem.renewables().size(); index++) {
            Renewable source = problem.renewables().get(index);
            double curtailed = schedule.curtailedMw(index, hour);
            double most = source.availableMw(hour) - source.minimumMw(hour);
            if (Tolerance.outside(curtailed, 0, most)) {
                violations.add(
                        Rule.CURTAILMENT,
                        "source",
                        source.id(),
                        hour,
                        "is curtailed by " + mw(curtailed) + ", outside 0 to " + mw(most));
            }
        }
    }
}
