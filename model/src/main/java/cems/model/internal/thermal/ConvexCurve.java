package cems.model.internal.thermal;

import java.util.Arrays;

/** A convex piecewise-linear function on an interval, held as its corner points and changed in place. */
final class ConvexCurve {
    private static final double EPSILON = UnitLimits.EPSILON_MW;

    private double[] x = new double[8];
    private double[] y = new double[8];
    private int size;

    /** Becomes the constant {@code value} on an interval, which may be a point. */
    void reset(double from, double to, double value) {
        x[0] = from;
        x[1] = to;
        y[0] = value;
        y[1] = value;
        size = to > from ? 2 : 1;
    }

    void copy(ConvexCurve other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.x, 0, x, 0, size);
        System.arraycopy(other.y, 0, y, 0, size);
    }

    void addLine(double constant, double slope) {
        for (int i = 0; i < size; i++) {
            y[i] += constant + slope * x[i];
        }
    }

    /** Adds {@code slope x max(0, x - corner)}. */
    void addHinge(double corner, double slope) {
        int i = size;
        while (i > 0 && x[i - 1] > corner) {
            i--;
        }
        if (i > 0 && i < size && corner > x[i - 1]) {
            double value = between(i, corner);
            open(i);
            x[i] = corner;
            y[i] = value;
        }
        for (; i < size; i++) {
            y[i] += slope * (x[i] - corner);
        }
    }

    /**
     * Becomes the least cost of arriving at x, after a move of up to {@code down} or {@code up}. Returns the best place
     * to have come from, were it always within reach.
     */
    double spread(double down, double up) {
        int pivot = lowest();
        double from = x[pivot];
        if (down + up > 0) {
            open(pivot);
            for (int i = 0; i < size; i++) {
                x[i] += i <= pivot ? -down : up;
            }
        }
        return from;
    }

    /** Cuts the interval to its part within the limits, and says whether any is left. */
    boolean clip(double least, double most) {
        if (x[0] > most + EPSILON || x[size - 1] < least - EPSILON) {
            return false;
        }
        while (size > 1 && x[size - 2] >= most) {
            size--;
        }
        if (x[size - 1] > most) {
            y[size - 1] = size > 1 ? between(size - 1, most) : y[0];
            x[size - 1] = most;
        }
        int first = 0;
        while (first + 1 < size && x[first + 1] <= least) {
            first++;
        }
        if (x[first] < least) {
            y[first] = first + 1 < size ? between(first + 1, least) : y[first];
            x[first] = least;
        }
        if (first > 0) {
            size -= first;
            for (int i = 0; i < size; i++) {
                x[i] = x[i + first];
                y[i] = y[i + first];
            }
        }
        return true;
    }

    double left() {
        return x[0];
    }

    /** Where the function is least. */
    double lowestPlace() {
        return x[lowest()];
    }

    private int lowest() {
        int lowest = 0;
        for (int i = 1; i < size; i++) {
            lowest = y[i] < y[lowest] ? i : lowest;
        }
        return lowest;
    }

    double valueAt(double place) {
        int i = 0;
        while (i < size - 1 && x[i] < place) {
            i++;
        }
        return i == 0 || place >= x[i] ? y[i] : between(i, place);
    }

    /** Whether this function is defined, and no higher, wherever the other is. By convexity its corners settle that. */
    boolean liesBelow(ConvexCurve other) {
        if (x[0] > other.x[0] || x[size - 1] < other.x[other.size - 1]) {
            return false;
        }
        for (int i = 0; i < other.size; i++) {
            if (valueAt(other.x[i]) > other.y[i]) {
                return false;
            }
        }
        return true;
    }

    private double between(int right, double place) {
        return y[right - 1] + (y[right] - y[right - 1]) * ((place - x[right - 1]) / (x[right] - x[right - 1]));
    }

    /** Doubles the corner at this index. */
    private void open(int index) {
        reserve(size + 1);
        for (int i = size++; i > index; i--) {
            x[i] = x[i - 1];
            y[i] = y[i - 1];
        }
    }

    private void reserve(int corners) {
        if (corners > x.length) {
            x = Arrays.copyOf(x, 2 * corners);
            y = Arrays.copyOf(y, 2 * corners);
        }
    }
}
