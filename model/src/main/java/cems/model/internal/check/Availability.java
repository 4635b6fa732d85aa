package cems.model.internal.check;

import cems.model.Rule;
import cems.model.UnitState;

/** A unit on outage is off, and one that must run is on. */
final class Availability {
    private Availability() {}

    static void check(Track track, int hour, Findings findings) {
        if (track.state(hour) != UnitState.OFF && track.onOutage(hour)) {
            findings.add(Rule.OUTAGE, track, hour, "is on outage, but is not off");
        }
        if (!track.isOn(hour) && track.mustRun(hour)) {
            findings.add(Rule.MUST_RUN, track, hour, "must run, but is not on");
        }
    }
}
