package cems.model.internal.check;

import cems.model.Rule;
import cems.model.UnitState;

/** A unit on outage is off, and one that must run is on. */
final class Availability {
    private Availability() {}

    static void check(Track track, int hour, Violations violations) {
        if (track.state(hour) != UnitState.OFF && track.onOutage(hour)) {
            violations.add(Rule.OUTAGE, track, hour, "is on outage, but is not off");
        }
        if (!track.isOn(hour) && track.mustRun(hour)) {
            violations.add(Rule.MUST_RUN, track, hour, "must run, but is not on");
        }
    }
}
