package cems.calibrate.internal.estimate;

import cems.calibrate.Start;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.statistics.ConfidenceInterval;
import cems.calibrate.internal.statistics.Sample;
import cems.calibrate.internal.statistics.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A unit's starts in two groups, where the data shows that fuel rises with the hours off.
 *
 * @param afterHours the fewest hours without fuel that make a start cold
 */
record ColdStarts(int afterHours, List<Start> hot, List<Start> cold) {
    private static final int FEWEST_PER_SIDE = 3;
    private static final double LEAST_GAIN = 0.05;
    private static final double LEAST_RATIO = 1.15;
    private static final double MOST_WITHOUT_INTERVAL = 5;

    /** Regresses the rank of fuel on the log of hours off. If the slope is surely positive, finds the best step. */
    static Optional<ColdStarts> among(List<Start> starts) {
        List<Start> sorted = new ArrayList<>(starts);
        sorted.removeIf(start -> start.hoursOff().isEmpty());
        sorted.sort(Comparator.comparingInt(start -> start.hoursOff().orElseThrow()));
        double[] hoursOff = new double[sorted.size()];
        double[] fuel = new double[sorted.size()];
        Arrays.setAll(hoursOff, i -> sorted.get(i).hoursOff().orElseThrow());
        Arrays.setAll(fuel, i -> sorted.get(i).fuelMmbtu());
        if (sorted.size() < 2 * FEWEST_PER_SIDE || !risesSurely(hoursOff, fuel)) {
            return Optional.empty();
        }
        return Step.best(hoursOff, fuel, FEWEST_PER_SIDE)
                .filter(step -> step.gain() >= LEAST_GAIN)
                .map(step -> new ColdStarts(
                        (int) Math.ceil(Math.sqrt(hoursOff[step.below() - 1] * hoursOff[step.below()])),
                        sorted.subList(0, step.below()),
                        sorted.subList(step.below(), sorted.size())))
                .filter(groups ->
                        fuel(groups.hot).median() > 0 && groups.extra().value() >= LEAST_RATIO - 1);
    }

    static Sample fuel(List<Start> starts) {
        return Sample.of(starts, Start::fuelMmbtu);
    }

    /** Whether most cold starts are part of one hour, so that their fuel tells when in the hour they began. */
    boolean areMinutesLong(Records records) {
        return 2
                        * cold.stream()
                                .filter(start -> start.hours() == 1 && !records.full(start.firedHour()))
                                .count()
                > cold.size();
    }

    /** Whether R is known well enough to use: its interval excludes 0, or without one, it is not enormous. */
    boolean isSupported() {
        ConfidenceInterval extra = extra();
        return Double.isNaN(extra.low()) ? extra.value() <= MOST_WITHOUT_INTERVAL : extra.low() > 0;
    }

    /** R. Its interval joins the two medians' relative errors, which are independent. */
    ConfidenceInterval extra() {
        ConfidenceInterval hotFuel = fuel(hot).medianInterval();
        ConfidenceInterval coldFuel = fuel(cold).medianInterval();
        double ratio = coldFuel.value() / hotFuel.value();
        double down =
                Math.hypot(Math.log(coldFuel.value() / coldFuel.low()), Math.log(hotFuel.high() / hotFuel.value()));
        double up = Math.hypot(Math.log(coldFuel.high() / coldFuel.value()), Math.log(hotFuel.value() / hotFuel.low()));
        return Double.isFinite(down + up)
                ? new ConfidenceInterval(ratio - 1, ratio / Math.exp(down) - 1, ratio * Math.exp(up) - 1)
                : new ConfidenceInterval(ratio - 1, Double.NaN, Double.NaN);
    }

    private static boolean risesSurely(double[] hoursOff, double[] fuel) {
        double[] ranks = new NaturalRanking(NaNStrategy.FAILED).rank(fuel);
        SimpleRegression regression = new SimpleRegression();
        for (int i = 0; i < ranks.length; i++) {
            regression.addData(Math.log(hoursOff[i]), ranks[i]);
        }
        return regression.getSlope() > 0 && regression.getSignificance() < 0.05;
    }
}
