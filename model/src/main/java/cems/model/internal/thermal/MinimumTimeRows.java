package cems.model.internal.thermal;

import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;

/** Equation 15 and minimum up time, as the facets of Rajan and Takriti (2005). */
final class MinimumTimeRows {
    private MinimumTimeRows() {}

    static void add(LinearModel model, UnitVariables unit) {
        UnitLimits limits = unit.limits;
        int afterOutage = 0;
        for (int t = 0; t < limits.span; t++) {
            afterOutage = limits.outage(t) ? t + 1 : afterOutage;
            Sum starts = recent(unit.start, Math.max(afterOutage, t - limits.minUp + 1), t);
            model.atMost(unit.name("min_up", t), starts.add(-1, unit.on[t]), 0);
            Sum stops = recent(unit.stop, Math.max(0, t - limits.minIdle + 1), t);
            model.atMost(unit.name("min_down", t), stops.add(1, unit.on[t]), 1);
        }
    }

    private static Sum recent(Var[] events, int from, int to) {
        Sum sum = new Sum();
        for (int t = from; t <= to; t++) {
            sum.add(1, events[t]);
        }
        return sum;
    }
}
