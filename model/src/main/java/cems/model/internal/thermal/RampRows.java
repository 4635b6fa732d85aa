package cems.model.internal.thermal;

import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.LpRow;
import cems.model.internal.lp.Sum;

/** Equations 13 and 14, each side scaled by the commitments that allow it. Reserve takes up upward ramp. */
public final class RampRows {
    private RampRows() {}

    /** Whether a row is one of these. */
    public static boolean isRamp(LpRow row) {
        return row.name().family().startsWith("ramp_");
    }

    static void add(LinearModel model, UnitVariables unit) {
        UnitLimits limits = unit.limits;
        for (int t = Double.isNaN(limits.initialOutput) ? 1 : 0; t < limits.hours; t++) {
            if (unit.isFixed(t) && t > 0 && unit.isFixed(t - 1)) {
                continue;
            }
            Sum rise = Sum.of(unit.output[t]);
            rise = t > 0 ? rise.add(-1, unit.output[t - 1]) : rise.add(-limits.initialOutput);
            if (limits.rampDown < limits.range && !limits.outage(t)) {
                Sum fall = new Sum()
                        .add(-1, rise)
                        .add(-limits.rampDown, unit.before(t))
                        .add(limits.rampDown - limits.lastCap, unit.stop[t]);
                model.atMost(unit.name("ramp_down", t), fall, 0);
            }
            if (limits.rampUp < limits.range) {
                rise.add(1, unit.reserve[t])
                        .add(-limits.rampUp, unit.on[t])
                        .add(limits.rampUp - limits.firstCap, unit.start[t]);
                model.atMost(unit.name("ramp_up", t), rise, 0);
            }
        }
    }
}
