package cems.study.internal.ensemble;

import cems.model.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * One effect over an ensemble's draws.
 *
 * @param mean95 Student's 95% interval of the mean
 * @param nineInTen from the 5th percentile to the 95th. With under {@link #ENOUGH_FOR_A_RANGE} draws, their whole range
 * @param rises how many draws have an effect above zero
 */
public record EffectSample(int draws, double mean, Interval mean95, Interval nineInTen, int rises, int falls) {
    /** One more draw falls between the least and the most of 19 nine times in ten. */
    public static final int ENOUGH_FOR_A_RANGE = 19;

    /** Less than this is a solver's rounding. */
    private static final double NOTHING = 1e-4;

    /** Whether one more draw with no effect would move the mean out of its interval. */
    public boolean isFragile() {
        return mean95.high() - mean < Math.abs(mean) / (draws + 1) && rises + falls > 0;
    }

    /** That of the bid with this index, if there are draws enough for a spread. */
    public static Optional<EffectSample> of(List<DrawResult> draws, int bid, EffectKind kind) {
        if (draws.size() < 2) {
            return Optional.empty();
        }
        double[] effects = draws.stream()
                .mapToDouble(draw -> kind.of(draw.changes().get(bid)))
                .toArray();
        DescriptiveStatistics sample = new DescriptiveStatistics(effects);
        double reach = new TDistribution(null, effects.length - 1).inverseCumulativeProbability(0.975)
                * sample.getStandardDeviation()
                / Math.sqrt(effects.length);
        return Optional.of(new EffectSample(
                effects.length,
                sample.getMean(),
                new Interval(sample.getMean() - reach, sample.getMean() + reach),
                new Interval(sample.getPercentile(5), sample.getPercentile(95)),
                (int) Arrays.stream(effects).filter(effect -> effect > NOTHING).count(),
                (int) Arrays.stream(effects).filter(effect -> effect < -NOTHING).count()));
    }
}
