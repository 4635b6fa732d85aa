package cems.model.internal.check;

import cems.model.Rule;

/** Equation 15, and its twin for hours on. Both reach back into the initial state. */
final class MinimumTimeRule {
    private MinimumTimeRule() {}

    static void check(Track track, int hour, Violations violations) {
        if (track.runIsFree(hour)) {
            return;
        }
        int run = track.runBefore(hour);
        int up = track.unit().minUpHours();
        int down = track.unit().minDownHours();
        if (track.stops(hour) && run < up) {
            violations.add(Rule.MIN_UP, track, hour, "stops after " + run + " h on, but must stay on for " + up);
        }
        if (track.beginsStart(hour) && run < down) {
            violations.add(Rule.MIN_DOWN, track, hour, "starts after " + run + " h off, but must stay off for " + down);
        }
    }
}
