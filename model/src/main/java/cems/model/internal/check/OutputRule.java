package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Rule;
import cems.model.UnitState;

/** Equations 2 to 4, and reserve only from the room that a committed unit has left. */
final class OutputRule {
    private OutputRule() {}

    static void check(Track track, int hour, Violations violations) {
        double output = track.mw(hour);
        double reserve = track.reserveMw(hour);
        if (track.state(hour) == UnitState.OFF && Tolerance.outside(output, 0, 0)) {
            violations.add(Rule.OUTPUT, track, hour, "is off, but makes " + mw(output));
        }
        double room = 0;
        if (track.isOn(hour)) {
            double least = track.unit().minMw();
            double most = track.maxMw(hour);
            if (Tolerance.outside(output, least, most)) {
                violations.add(
                        Rule.OUTPUT, track, hour, "makes " + mw(output) + ", outside " + mw(least) + " to " + mw(most));
            }
            room = output < most ? most - output : 0;
        }
        if (Tolerance.outside(reserve, 0, room)) {
            violations.add(
                    Rule.RESERVE, track, hour, "holds " + mw(reserve) + " of reserve, but can hold 0 to " + mw(room));
        }
    }
}
