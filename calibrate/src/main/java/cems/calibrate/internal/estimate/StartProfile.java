package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Start;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.Sample;
import java.util.ArrayList;
import java.util.List;

/** Q^su: the median energy in each of the last hours before minimum run. */
final class StartProfile implements Estimator {
    /** Fewer starts than this do not show what a usual one is like. */
    static final int ENOUGH_STARTS = 3;

    private final int mostHours;

    StartProfile(int mostHours) {
        this.mostHours = mostHours;
    }

    /** The hours of a usual start that come before its profile. The model counts them as hours off. */
    static int warmUpHours(List<Start> starts, Draft draft) {
        double hours = starts.isEmpty() ? 0 : Sample.of(starts, Start::hours).quantile(0.5);
        return (int) Math.max(0, hours - draft.value(Parameter.STARTUP_PROFILE));
    }

    /** The energy that a start delivered this many hours before minimum run. */
    static double mwhBefore(Start start, int hours, Records records) {
        return hours > start.hours() ? 0 : records.mwh(start.runningHour() - hours);
    }

    @Override
    public void fit(Timeline timeline, Draft draft) {
        List<Start> starts = PlannedStarts.of(timeline, draft);
        double usualHours = starts.isEmpty()
                ? draft.technology().startHours()
                : Sample.of(starts, Start::hours).quantile(0.5);
        int length = (int) Math.min(mostHours, usualHours);
        if (starts.size() < ENOUGH_STARTS) {
            draft.defer(Parameter.STARTUP_PROFILE, length, starts.size());
            return;
        }
        List<Double> steps = new ArrayList<>();
        boolean capped = false;
        for (int step = length; step > 0; step--) {
            int before = step;
            double mwh = Sample.of(starts, start -> mwhBefore(start, before, timeline.records()))
                    .median();
            capped |= mwh > draft.minMw();
            steps.add(Math.min(mwh, draft.minMw()));
        }
        draft.profileMw(steps);
        draft.set(
                Parameter.STARTUP_PROFILE,
                new Estimate(length, capped ? Source.CONSTRAINED : Source.FITTED, starts.size()));
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        Parameter profile = Parameter.STARTUP_PROFILE;
        if (draft.owns(profile)) {
            return;
        }
        Peers.Loan hours = peers.lend(draft, profile, peer -> peer.value(profile), draft.value(profile));
        int length = (int) Math.round(hours.value());
        List<Double> steps = new ArrayList<>();
        for (int step = length; step > 0; step--) {
            int before = step;
            double evenRise = 1 - before / (length + 1.0);
            steps.add(draft.minMw()
                    * peers.lend(draft, profile, peer -> shareOfQmin(peer, before), evenRise)
                            .value());
        }
        draft.profileMw(steps);
        draft.settle(profile, length, hours.source());
    }

    private static double shareOfQmin(Draft peer, int hoursBefore) {
        int step = peer.profileMw().size() - hoursBefore;
        return step < 0 ? 0 : peer.profileMw().get(step) / peer.minMw();
    }
}
