package cems.calibrate.internal.statistics;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The one upward step that best describes y against x, in absolute error.
 *
 * @param below the number of points before the step
 * @param gain the share of the error around one overall median that the step removes
 */
public record Step(int below, double gain) {
    /** Finds the step in points sorted by x. It lies between two different x, with enough points on each side. */
    public static Optional<Step> best(double[] x, double[] y, int fewestPerSide) {
        int size = y.length;
        double[][] left = runningMedians(y, true);
        double[][] right = runningMedians(y, false);
        Step best = null;
        for (int below = fewestPerSide; below <= size - fewestPerSide; below++) {
            double[] before = left[below - 1];
            double[] after = right[size - below - 1];
            if (x[below] > x[below - 1] && after[0] > before[0]) {
                double gain = 1 - (before[1] + after[1]) / left[size - 1][1];
                if (best == null || gain > best.gain) {
                    best = new Step(below, gain);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** For the first (or last) 1, 2, ... values: their median, and the sum of their distances from it. */
    private static double[][] runningMedians(double[] y, boolean forwards) {
        PriorityQueue<Double> lower = new PriorityQueue<>(Comparator.reverseOrder());
        PriorityQueue<Double> upper = new PriorityQueue<>();
        double upperLessLower = 0;
        double[][] result = new double[y.length][];
        for (int i = 0; i < y.length; i++) {
            double value = y[forwards ? i : y.length - 1 - i];
            upper.add(value);
            lower.add(upper.element());
            upperLessLower += value - 2 * upper.remove();
            if (lower.size() > upper.size() + 1) {
                upper.add(lower.element());
                upperLessLower += 2 * lower.remove();
            }
            result[i] = i % 2 == 0
                    ? new double[] {lower.element(), upperLessLower + lower.element()}
                    : new double[] {(lower.element() + upper.element()) / 2, upperLessLower};
        }
        return result;
    }
}
