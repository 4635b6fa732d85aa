package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Rule;
import cems.model.UnitState;
import java.util.List;

/** Equations 3 and 5 to 8: from off, through each start-up hour at its own output, to on. */
final class StartSequence {
    private StartSequence() {}

    static void check(Track track, int hour, Violations violations) {
        List<Double> profile = track.unit().startupProfileMw();
        UnitState last = track.state(hour - 1);
        int done = last == UnitState.STARTING ? track.runBefore(hour) : 0;
        String fault = switch (track.state(hour)) {
            case OFF -> last == UnitState.STARTING ? "is off, but a start-up must end in a committed hour" : "";
            case ON ->
                last != UnitState.ON && done < profile.size()
                        ? "is on after " + done + " of its " + profile.size() + " start-up hours"
                        : "";
            case STARTING -> starting(last, done, profile, track.mw(hour));
        };
        if (!fault.isEmpty()) {
            violations.add(Rule.START_SEQUENCE, track, hour, fault);
        }
    }

    private static String starting(UnitState last, int done, List<Double> profile, double output) {
        if (last == UnitState.ON) {
            return "is starting, but was on the hour before";
        }
        if (done >= profile.size()) {
            return "is in start-up hour " + (done + 1) + ", but has only " + profile.size();
        }
        double due = profile.get(done);
        return Tolerance.outside(output, due, due)
                ? "makes " + mw(output) + " in start-up hour " + (done + 1) + ", where its profile has " + mw(due)
                : "";
    }
}
