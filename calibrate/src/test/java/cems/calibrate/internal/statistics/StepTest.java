package cems.calibrate.internal.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The running medians find the same step as trying every one. */
class StepTest {
    @Test
    void agreesWithBruteForce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] y = random.doubles(random.nextInt(6, 30)).toArray();
            double best = Double.NaN;
            for (int below = 3; below <= y.length - 3; below++) {
                double[] left = sorted(y, 0, below);
                double[] right = sorted(y, below, y.length);
                double gain = 1 - (error(left) + error(right)) / error(sorted(y, 0, y.length));
                best = median(right) > median(left) && !(gain <= best) ? gain : best;
            }
            double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
            assertEquals(best, Step.best(x, y, 3).map(Step::gain).orElse(Double.NaN), 1e-9);
        }
    }

    private static double[] sorted(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sorted().toArray();
    }

    private static double median(double[] sorted) {
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static double error(double[] sorted) {
        return Arrays.stream(sorted)
                .map(value -> Math.abs(value - median(sorted)))
                .sum();
    }
}
