package cems.calibrate.internal.estimate;

import cems.calibrate.HourLabel;
import cems.calibrate.Parameter;
import cems.calibrate.internal.hours.Firing;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.Sample;
import java.util.List;

/**
 * RU and RD: nearly the largest hourly changes in output above QMIN. In the model they also bound the first and the
 * last committed hour, so the steps into and out of each run count as well.
 */
final class RampRates implements Estimator {
    private static final double RAREST_CHANGES = 0.001;

    /** Many stops from high load are trips, so a larger share of the steps at the ends of runs is passed over. */
    private static final double RAREST_ENDS = 0.1;

    private static final int FEWEST_ENDS = 5;
    private static final int ENOUGH_CHANGES = 48;

    /** QMAX is a cold day's output. A unit that covers this share of its range in an hour can cover all of it. */
    private static final double NEARLY_ALL = 0.85;

    /** A unit that was never asked to move can still do so. */
    private static final double LEAST_SHARE_OF_RANGE = 0.1;

    @Override
    public void fit(Timeline timeline, Draft draft) {
        Records records = timeline.records();
        double minMw = draft.minMw();
        Sample changes = new Sample(records.firedHours());
        Sample entries = new Sample();
        Sample exits = new Sample();
        for (Firing firing : timeline.firings()) {
            for (int hour = firing.firstRunning() + 1; hour <= firing.lastRunning(); hour++) {
                if (isRunning(timeline, hour) && isRunning(timeline, hour - 1)) {
                    changes.add(records.mw(hour) - records.mw(hour - 1));
                }
            }
            if (firing.ran() && firing.beginSeen()) {
                entries.add(records.mw(firing.firstRunning()) - minMw);
            }
            if (firing.ran() && firing.endSeen()) {
                exits.add(records.mw(firing.lastRunning()) - minMw);
            }
        }
        set(Parameter.RAMP_UP, changes.ceiling(RAREST_CHANGES), changes.size(), entries, draft);
        set(Parameter.RAMP_DOWN, -changes.floor(RAREST_CHANGES), changes.size(), exits, draft);
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        for (Parameter ramp : List.of(Parameter.RAMP_UP, Parameter.RAMP_DOWN)) {
            if (!draft.owns(ramp)) {
                Peers.Loan share = peers.lend(
                        draft,
                        ramp,
                        peer -> coversRange(peer, peer.value(ramp)) ? 1 : peer.value(ramp) / peer.maxMw(),
                        draft.technology().rampShare());
                double mwPerHour = Math.max(draft.value(ramp), share.value() * draft.maxMw());
                draft.settle(ramp, Math.min(mwPerHour, draft.maxMw() - draft.minMw()), share.source());
            }
        }
    }

    static boolean isRunning(Timeline timeline, int hour) {
        return timeline.label(hour) == HourLabel.STEADY || timeline.label(hour) == HourLabel.SUBSTITUTED;
    }

    private static void set(Parameter ramp, double largestChange, int changes, Sample ends, Draft draft) {
        double seen = Math.max(
                changes < FEWEST_ENDS ? 0 : Math.max(0, largestChange),
                ends.size() < FEWEST_ENDS ? 0 : ends.ceiling(RAREST_ENDS));
        double range = draft.maxMw() - draft.minMw();
        int count = changes + ends.size();
        if (coversRange(draft, seen) && count >= FEWEST_ENDS) {
            draft.fitted(ramp, range, count);
        } else if (count < ENOUGH_CHANGES || seen < LEAST_SHARE_OF_RANGE * range) {
            draft.defer(ramp, seen, count);
        } else {
            draft.fitted(ramp, seen, count);
        }
    }

    private static boolean coversRange(Draft draft, double mwPerHour) {
        boolean quickStart = draft.value(Parameter.STARTUP_PROFILE) <= 1
                && draft.technology().tripHours() == 0;
        return draft.minMw() + mwPerHour >= (quickStart ? NEARLY_ALL : 1) * draft.maxMw();
    }
}
