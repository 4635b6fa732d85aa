package cems.model.internal.thermal;

import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import java.util.function.DoubleUnaryOperator;

/**
 * Equation 4, tightened by what a unit can reach soon after a start and soon before a stop. A start and a stop share a
 * row only where minimum up time keeps them from both happening.
 */
final class OutputLimitRows {
    private final LinearModel model;
    private final UnitVariables unit;
    private final UnitLimits limits;

    private OutputLimitRows(LinearModel model, UnitVariables unit) {
        this.model = model;
        this.unit = unit;
        this.limits = unit.limits;
    }

    static void add(LinearModel model, UnitVariables unit) {
        OutputLimitRows rows = new OutputLimitRows(model, unit);
        for (int t = 0; t < unit.limits.hours; t++) {
            if (!unit.isFixed(t)) {
                rows.hour(t);
            }
        }
    }

    private void hour(int t) {
        double headroom = limits.headroom(t);
        // An optimum fills the segments in order, so each can be held to its share of every cap.
        for (int k = 0; k < unit.costs.segments(); k++) {
            int segment = k;
            limit(
                    k == 0 ? "max_output" : "max_output" + (k + 1),
                    t,
                    Sum.of(unit.output[t][k]),
                    mw -> unit.costs.inSegment(segment, Math.min(mw, headroom)),
                    limits.lastCap,
                    limits.rampDown);
        }
        if (!unit.reserve[t].isZero()) {
            limit(
                    "max_reserve",
                    t,
                    Sum.of(unit.output[t]).add(1, unit.reserve[t]),
                    mw -> Math.min(mw, headroom),
                    limits.lastCapWithReserve,
                    limits.range);
        }
    }

    private void limit(String family, int t, Sum amount, DoubleUnaryOperator allowed, double lastCap, double rampDown) {
        double full = allowed.applyAsDouble(limits.range);
        double first = allowed.applyAsDouble(limits.firstCap);
        double last = allowed.applyAsDouble(lastCap);
        Sum row = new Sum().add(1, amount).add(-full, unit.on[t]);
        if (limits.minUp == 1) {
            Var stop = unit.orderlyStop(t + 1);
            model.atMost(
                    unit.name(family, t),
                    new Sum().add(1, row).add(full - first, unit.start[t]).add(Math.max(0, first - last), stop),
                    0);
            if (last < full && first < full) {
                model.atMost(
                        unit.name(family + "_at_stop", t),
                        row.add(full - last, stop).add(Math.max(0, last - first), unit.start[t]),
                        0);
            }
            return;
        }
        int hoursLeft = limits.minUp;
        for (int i = 0; i <= t && hoursLeft > 1 && !limits.outage(t - i); i++, hoursLeft--) {
            double reach = allowed.applyAsDouble(limits.firstCap + i * limits.rampUp);
            if (reach >= full) {
                break;
            }
            row.add(full - reach, unit.start[t - i]);
        }
        for (int j = 0; j < hoursLeft && t + 1 + j < limits.hours && !limits.outage(t + 1 + j); j++) {
            row.add(full - allowed.applyAsDouble(lastCap + j * rampDown), unit.stop[t + 1 + j]);
        }
        model.atMost(unit.name(family, t), row, 0);
    }
}
