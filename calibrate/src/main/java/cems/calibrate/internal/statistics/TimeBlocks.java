package cems.calibrate.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * Cuts a time series into a few long blocks. Hours are correlated over days and weeks, so each block counts as one
 * observation, and the spread between blocks gives the interval.
 */
public final class TimeBlocks {
    /** Enough for a stable spread, and few enough that a year's blocks are a month long. */
    public static final int COUNT = 12;

    private static final double T_975 = new TDistribution(null, COUNT - 1).inverseCumulativeProbability(0.975);

    private TimeBlocks() {}

    /** Where a block begins in a series of this length. Block {@link #COUNT} begins at its end. */
    public static int begin(int block, int length) {
        return (int) ((long) block * length / COUNT);
    }

    /** The interval around an estimate whose error is the sum of the blocks' pulls on it. */
    public static ConfidenceInterval interval(double value, double[] pulls, int length) {
        double squares = 0;
        for (double pull : pulls) {
            squares += pull * pull;
        }
        double margin = length < COUNT ? Double.NaN : T_975 * Math.sqrt(squares * COUNT / (COUNT - 1));
        return new ConfidenceInterval(value, value - margin, value + margin);
    }

    /** The ratio of two series' sums. */
    public static ConfidenceInterval ratio(double[] numerators, double[] denominators, int length) {
        double[] above = new double[COUNT];
        double[] below = new double[COUNT];
        double numerator = 0;
        double denominator = 0;
        for (int block = 0; block < COUNT; block++) {
            for (int i = begin(block, length), end = begin(block + 1, length); i < end; i++) {
                above[block] += numerators[i];
                below[block] += denominators[i];
            }
            numerator += above[block];
            denominator += below[block];
        }
        double ratio = numerator / denominator;
        double[] pulls = new double[COUNT];
        for (int block = 0; block < COUNT; block++) {
            pulls[block] = (above[block] - ratio * below[block]) / denominator;
        }
        return interval(ratio, pulls, length);
    }
}
