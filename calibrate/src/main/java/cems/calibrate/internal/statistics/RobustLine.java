package cems.calibrate.internal.statistics;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * A line through a time series of positive points, by Tukey's bisquare, which gives a point far from the line no
 * weight at all. It starts from the median ratio of y to x, which a second band cannot drag along.
 */
public final class RobustLine {
    private static final double CUTOFF_IN_SIGMAS = 4.685;
    private static final double SIGMAS_PER_MEDIAN_RESIDUAL = 1.4826;

    /** Without a floor, very clean data would lose every hour in which the true curve bends a little. */
    private static final double LEAST_SIGMA_SHARE = 0.02;

    private static final int ROUGH_POINTS = 300;
    private static final int ROUGH_STEPS = 8;
    private static final int FINE_STEPS = 2;

    private final double[] x;
    private final double[] y;
    private double slope;
    private double meanX;
    private double meanY;
    private double cutoff;

    /** Fits at least one point. */
    public RobustLine(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        // An odd stride, so that it does not pick the same hours of each day.
        int stride = (x.length / ROUGH_POINTS) | 1;
        Sample ratios = new Sample();
        for (int i = 0; i < x.length; i += stride) {
            ratios.add(y[i] / x[i]);
        }
        slope = ratios.median();
        for (int step = 0; step < ROUGH_STEPS; step++) {
            cutoff = cutoff(stride);
            reweigh(stride, step >= ROUGH_STEPS / 2);
        }
        cutoff = cutoff(stride);
        for (int step = 0; step < FINE_STEPS; step++) {
            reweigh(1, true);
        }
    }

    /** Multiplies the line, and the y of its points in the caller's array. */
    public void multiply(double factor) {
        for (int i = 0; i < y.length; i++) {
            y[i] *= factor;
        }
        slope *= factor;
        meanY *= factor;
        cutoff *= factor;
    }

    public double at(double anyX) {
        return meanY + slope * (anyX - meanX);
    }

    /** The weighted mean of x, where the line is best known. */
    public double centre() {
        return meanX;
    }

    /** The distance from the line beyond which a point has no weight. */
    public double cutoff() {
        return cutoff;
    }

    /** The slope and the intercept, and the correlation between their errors. */
    public record Coefficients(ConfidenceInterval slope, ConfidenceInterval intercept, double correlation) {}

    /** With sandwich intervals over {@link TimeBlocks}. */
    public Coefficients coefficients() {
        double[] curvature = new double[3];
        double[][] scores = new double[TimeBlocks.COUNT][2];
        for (int block = 0; block < TimeBlocks.COUNT; block++) {
            accumulate(
                    TimeBlocks.begin(block, x.length), TimeBlocks.begin(block + 1, x.length), curvature, scores[block]);
        }
        LUDecomposition bread = new LUDecomposition(MatrixUtils.createRealMatrix(
                new double[][] {{curvature[0], curvature[1]}, {curvature[1], curvature[2]}}));
        if (!bread.getSolver().isNonSingular()) {
            return new Coefficients(
                    new ConfidenceInterval(slope, Double.NaN, Double.NaN),
                    new ConfidenceInterval(at(0), Double.NaN, Double.NaN),
                    Double.NaN);
        }
        RealMatrix inverse = bread.getSolver().getInverse();
        double[] slopePulls = new double[TimeBlocks.COUNT];
        double[] interceptPulls = new double[TimeBlocks.COUNT];
        for (int block = 0; block < TimeBlocks.COUNT; block++) {
            double[] pull = inverse.operate(scores[block]);
            slopePulls[block] = pull[1];
            interceptPulls[block] = pull[0] - pull[1] * meanX;
        }
        return new Coefficients(
                TimeBlocks.interval(slope, slopePulls, x.length),
                TimeBlocks.interval(at(0), interceptPulls, x.length),
                new PearsonsCorrelation().correlation(slopePulls, interceptPulls));
    }

    private void accumulate(int from, int to, double[] curvature, double[] score) {
        for (int i = from; i < to; i++) {
            double residual = y[i] - at(x[i]);
            double share = residual * residual / (cutoff * cutoff);
            if (share < 1) {
                double dx = x[i] - meanX;
                double bend = (1 - share) * (1 - 5 * share);
                double pull = (1 - share) * (1 - share) * residual;
                curvature[0] += bend;
                curvature[1] += bend * dx;
                curvature[2] += bend * dx * dx;
                score[0] += pull;
                score[1] += pull * dx;
            }
        }
    }

    private double cutoff(int stride) {
        Sample distances = new Sample();
        for (int i = 0; i < x.length; i += stride) {
            distances.add(Math.abs(y[i] - at(x[i])));
        }
        return CUTOFF_IN_SIGMAS
                * Math.max(SIGMAS_PER_MEDIAN_RESIDUAL * distances.median(), LEAST_SIGMA_SHARE * meanY + 1e-9);
    }

    /** One step of reweighted least squares. The first steps use Huber's weights, which lose no point for good. */
    private void reweigh(int stride, boolean bisquare) {
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        double perCutoff = 1 / cutoff;
        for (int i = 0; i < x.length; i += stride) {
            double dx = x[i] - meanX;
            double dy = y[i] - meanY;
            double distance = Math.abs(dy - slope * dx) * perCutoff;
            double inside = distance < 1 ? 1 - distance * distance : 0;
            double weight = bisquare ? inside * inside : 1 / Math.max(1, CUTOFF_IN_SIGMAS * distance);
            total += weight;
            sumX += weight * dx;
            sumY += weight * dy;
            sumXx += weight * dx * dx;
            sumXy += weight * dx * dy;
        }
        if (total == 0) {
            return;
        }
        meanX += sumX / total;
        meanY += sumY / total;
        double spread = sumXx - sumX * sumX / total;
        if (spread > 1e-9 * total * meanX * meanX) {
            slope = (sumXy - sumX * sumY / total) / spread;
        }
    }
}
