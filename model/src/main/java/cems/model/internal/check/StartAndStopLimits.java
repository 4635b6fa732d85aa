package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Rule;

/** Output and reserve in the first and the last hour of a commitment. */
final class StartAndStopLimits {
    private StartAndStopLimits() {}

    static void check(Track track, int hour, Violations violations) {
        double first = track.unit().startupLimitMw();
        double last = track.unit().shutdownLimitMw();
        if (track.isOn(hour) && !track.isOn(hour - 1) && Tolerance.exceeds(track.reachMw(hour), first)) {
            violations.add(
                    Rule.STARTUP_LIMIT,
                    track,
                    hour,
                    "comes on with " + mw(track.reachMw(hour)) + " of output and reserve, above its start-up limit of "
                            + mw(first));
        }
        if (track.stops(hour) && track.knowsOutput(hour - 1) && Tolerance.exceeds(track.reachMw(hour - 1), last)) {
            violations.add(
                    Rule.SHUTDOWN_LIMIT,
                    track,
                    hour,
                    "stops from " + mw(track.reachMw(hour - 1))
                            + " of output and reserve, above its shut-down limit of " + mw(last));
        }
    }
}
