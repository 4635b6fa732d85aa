package cems.model.internal.solve;

import cems.model.InitialState;
import cems.model.Unit;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Wording;
import cems.model.internal.thermal.UnitLimits;
import java.util.stream.IntStream;

/**
 * The least that one unit can make in an hour, and the rule that holds it there.
 *
 * @param reason empty if the unit can be off
 */
record Floor(Unit unit, double mw, String reason) {
    static Floor of(Instance instance, int g, int t) {
        UnitLimits limits = instance.unit(g).limits;
        Unit unit = instance.unit(g).unit;
        int paidStart = limits.paidStart();
        if (t < paidStart) {
            return new Floor(
                    unit, unit.startupProfileMw().get(t - paidStart + limits.startHours), "a start-up under way");
        }
        boolean justStarted = paidStart >= 0 && t - paidStart < limits.minUp;
        if ((!limits.mustBeOn(t) && !justStarted) || limits.outage(t)) {
            return new Floor(unit, 0, "");
        }
        boolean unbroken = IntStream.range(0, t).noneMatch(limits::outage);
        double above = limits.initialOutput - (t + 1) * limits.rampDown;
        if (unbroken && above > 0) {
            return new Floor(
                    unit,
                    unit.minMw() + above,
                    "its downward ramp from " + Wording.amount(unit.minMw() + limits.initialOutput) + " MW");
        }
        if (instance.problem.mustRun(g, t)) {
            return new Floor(unit, unit.minMw(), "its must-run status");
        }
        boolean young = justStarted || (limits.initial instanceof InitialState.On on && t < limits.minUp - on.hours());
        String reason = young
                ? "its minimum up time of " + limits.minUp + " h"
                : "its downward ramp, as it can stop only from " + Wording.amount(unit.minMw() + limits.lastCap)
                        + " MW or less";
        return new Floor(unit, unbroken ? unit.minMw() : 0, reason);
    }

    String describe() {
        return unit.id() + " is held at " + Wording.amount(mw) + " MW by " + reason;
    }
}
