package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Rule;

/** Equations 13 and 14, on output above QMIN. Reserve must be within reach too. */
final class RampRule {
    private RampRule() {}

    static void check(Track track, int hour, Violations violations) {
        if (!track.knowsOutput(hour - 1)) {
            return;
        }
        double rise = track.aboveMinimumMw(hour) - track.aboveMinimumMw(hour - 1);
        double reserve = track.reserveMw(hour);
        double up = track.unit().rampUpMwPerHour();
        double down = track.unit().rampDownMwPerHour();
        if (track.isOn(hour) && Tolerance.exceeds(rise + reserve, up)) {
            String held = reserve > 0 ? " and holds " + mw(reserve) + " of reserve" : "";
            violations.add(Rule.RAMP_UP, track, hour, "rises by " + mw(rise) + held + ", but can ramp up by " + mw(up));
        }
        if (Tolerance.exceeds(-rise, down) && !track.onOutage(hour)) {
            violations.add(Rule.RAMP_DOWN, track, hour, "falls by " + mw(-rise) + ", but can ramp down by " + mw(down));
        }
    }
}
