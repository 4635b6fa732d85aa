package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Start;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.Sample;
import cems.model.Pollutant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The appendix's plain rules, for comparison: least squares, the largest observed values, one start-up length for all
 * and the mean start, with no cold starts and no minimum up time. Where they have nothing to work on, or give no
 * rule, the other estimators' values stand.
 */
final class PaperRules implements Estimator {
    private final int startupHours;

    PaperRules(int startupHours) {
        this.startupHours = startupHours;
    }

    @Override
    public void fit(Timeline timeline, Draft draft) {
        running(timeline, draft);
        if (!timeline.starts().isEmpty()) {
            starting(timeline, draft);
        }
        Sample stops = Sample.of(UpAndDownTimes.cycles(timeline.firings()), UpAndDownTimes.Cycle::hoursOff);
        if (!stops.isEmpty()) {
            draft.fitted(
                    Parameter.MIN_DOWN,
                    stops.smallest(1) + StartProfile.warmUpHours(timeline.starts(), draft),
                    stops.size());
        }
        draft.forget(Warning.Kind.UNSUPPORTED_COLD_START);
        draft.set(Parameter.COLD_AFTER, new Estimate(0, Source.DEFAULT, 0));
        draft.set(Parameter.COLD_EXTRA, new Estimate(0, Source.DEFAULT, 0));
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        draft.set(Parameter.MIN_UP, new Estimate(1, Source.DEFAULT, 0));
    }

    private static void running(Timeline timeline, Draft draft) {
        Records records = timeline.records();
        SimpleRegression line = new SimpleRegression();
        Sample changes = new Sample();
        double maxMw = draft.minMw();
        for (int hour = 0; hour < records.size(); hour++) {
            if (RampRates.isRunning(timeline, hour)) {
                line.addData(records.mw(hour), records.heat(hour));
                maxMw = Math.max(maxMw, records.mw(hour));
                changes.add(
                        hour > 0 && RampRates.isRunning(timeline, hour - 1)
                                ? records.mw(hour) - records.mw(hour - 1)
                                : Double.NaN);
            }
        }
        int hours = (int) line.getN();
        if (Double.isFinite(line.getSlopeStdErr())) {
            draft.fitted(Parameter.QMAX, maxMw, hours);
            draft.fitted(Parameter.MARGINAL_FUEL, line.getSlope(), hours);
            draft.fitted(Parameter.NO_LOAD_FUEL, line.getIntercept(), hours);
            draft.forget(
                    Warning.Kind.CONSTRAINED_LINE,
                    Warning.Kind.NARROW_RANGE,
                    Warning.Kind.FEW_HOURS,
                    Warning.Kind.SECOND_BAND);
        }
        if (changes.smallest(1) < 0 && changes.smallest(changes.size()) > 0) {
            draft.fitted(Parameter.RAMP_UP, changes.smallest(changes.size()), changes.size());
            draft.fitted(Parameter.RAMP_DOWN, -changes.smallest(1), changes.size());
        }
    }

    private void starting(Timeline timeline, Draft draft) {
        List<Start> starts = timeline.starts();
        draft.starts(new Draft.Starts(starts, Integer.MAX_VALUE, true));
        List<Double> steps = new ArrayList<>();
        for (int step = startupHours; step > 0; step--) {
            int before = step;
            steps.add(Math.min(
                    draft.minMw(), mean(starts, start -> StartProfile.mwhBefore(start, before, timeline.records()))));
        }
        draft.profileMw(steps);
        draft.fitted(Parameter.STARTUP_PROFILE, startupHours, starts.size());
        draft.fitted(Parameter.STARTUP_FUEL, mean(starts, Start::fuelMmbtu), starts.size());
        for (Pollutant pollutant : Pollutant.values()) {
            double mass = mean(starts, start -> StartEmissions.mass(start, pollutant, timeline.records()));
            if (!Double.isNaN(mass)) {
                draft.fitted(StartEmissions.parameter(pollutant), mass, starts.size());
            }
        }
    }

    private static double mean(List<Start> starts, ToDoubleFunction<Start> quantity) {
        return starts.stream()
                .mapToDouble(quantity)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
