package cems.model.internal.thermal;

import java.util.Arrays;

/** Each run's preferred output in each of its hours, as linked lists in two arrays, for the walk back. */
final class Trail {
    private double[] preferredMw = new double[256];
    private int[] earlier = new int[256];
    private int size;

    void clear() {
        size = 0;
    }

    /** Appends to the list that ends in {@code previous}, and returns the new end. */
    int add(int previous, double mw) {
        if (size == earlier.length) {
            preferredMw = Arrays.copyOf(preferredMw, 2 * size);
            earlier = Arrays.copyOf(earlier, 2 * size);
        }
        preferredMw[size] = mw;
        earlier[size] = previous;
        return size++;
    }

    double preferredMw(int entry) {
        return preferredMw[entry];
    }

    int earlier(int entry) {
        return earlier[entry];
    }
}
