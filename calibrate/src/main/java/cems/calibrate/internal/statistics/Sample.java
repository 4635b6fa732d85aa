package cems.calibrate.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.util.KthSelector;

/** A growing list of numbers, and their order statistics in linear time. Not safe across threads. */
public final class Sample {
    private static final KthSelector SELECTOR = new KthSelector();

    /** Up to this rank from either end, one pass with a short sorted list beats partitioning. */
    private static final int NEAR_AN_END = 100;

    private double[] values;
    private int size;

    /** An empty sample. */
    public Sample() {
        this(32);
    }

    /** An empty sample with room for this many numbers, and more if need be. */
    public Sample(int expected) {
        values = new double[Math.max(1, expected)];
    }

    /** One number from each item. */
    public static <T> Sample of(List<T> items, ToDoubleFunction<T> value) {
        Sample sample = new Sample();
        for (T item : items) {
            sample.add(value.applyAsDouble(item));
        }
        return sample;
    }

    /** Adds a number. NaN stands for none. */
    public void add(double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (size == values.length) {
            values = Arrays.copyOf(values, 4 * size);
        }
        values[size++] = value;
    }

    /** The values above a bound. */
    public Sample above(double bound) {
        Sample above = new Sample(size);
        for (int i = 0; i < size; i++) {
            if (values[i] > bound) {
                above.values[above.size++] = values[i];
            }
        }
        return above;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The k-th smallest, from 1, or the nearest that there is. NaN if the sample is empty. */
    public double smallest(int k) {
        if (size == 0) {
            return Double.NaN;
        }
        int rank = Math.max(1, Math.min(size, k));
        if (size > 10 * NEAR_AN_END && Math.min(rank, size + 1 - rank) <= NEAR_AN_END) {
            return rank <= NEAR_AN_END ? fromEnd(rank, 1) : fromEnd(size + 1 - rank, -1);
        }
        if (values.length != size) {
            values = Arrays.copyOf(values, size);
        }
        return SELECTOR.select(values, null, rank - 1);
    }

    public double median() {
        return size % 2 == 1 ? smallest(size / 2 + 1) : (smallest(size / 2) + smallest(size / 2 + 1)) / 2;
    }

    /** The least value with this share of the sample at or below it. */
    public double quantile(double share) {
        return smallest((int) Math.ceil(share * size));
    }

    /** The lowest value once this share is passed over. From five values on, at least one is passed over. */
    public double floor(double share) {
        return smallest(1 + passedOver(share));
    }

    /** The mirror image of {@link #floor}. */
    public double ceiling(double share) {
        return smallest(size - passedOver(share));
    }

    /** The median, with a 95% interval that assumes no distribution. Fewer than six values have no such interval. */
    public ConfidenceInterval medianInterval() {
        int rank = new BinomialDistribution(null, size, 0.5).inverseCumulativeProbability(0.025);
        return rank < 1
                ? new ConfidenceInterval(median(), Double.NaN, Double.NaN)
                : new ConfidenceInterval(median(), smallest(rank), smallest(size + 1 - rank));
    }

    private double fromEnd(int rank, int sign) {
        double[] least = new double[rank];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            double value = sign * values[i];
            if (value < least[rank - 1]) {
                int place = rank - 1;
                for (; place > 0 && value < least[place - 1]; place--) {
                    least[place] = least[place - 1];
                }
                least[place] = value;
            }
        }
        return sign * least[rank - 1];
    }

    private int passedOver(double share) {
        return Math.max(size < 5 ? 0 : 1, (int) (share * size));
    }
}
