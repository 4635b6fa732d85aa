package cems.model.internal.thermal;

import java.util.Arrays;

/** A convex piecewise-linear function on an interval, held as its corner points and changed in place. */
final class ConvexCurve {
    private static final double EPSILON = UnitLimits.EPSILON_MW;

    private double[] x = new double[8];
    private double[] y = new double[8];
    private int size;

    /** Room in which a sum is built. */
    private double[] nextX = new double[8];

    private double[] nextY = new double[8];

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

    /** Adds the function that is {@code atZero} at 0, and has each slope from the corner of the same index on. */
    void addPieces(double atZero, double[] corners, double[] slopes) {
        reserve(size + slopes.length);
        int count = 0;
        int piece = 0;
        double atCorner = atZero;
        for (int i = 0; i < size; i++) {
            while (piece + 1 < slopes.length && corners[piece + 1] < x[i]) {
                atCorner += slopes[piece] * (corners[piece + 1] - corners[piece]);
                piece++;
                if (i > 0 && corners[piece] > x[i - 1]) {
                    nextX[count] = corners[piece];
                    nextY[count++] = (y[i] == y[i - 1] ? y[i] : between(i, corners[piece])) + atCorner;
                }
            }
            nextX[count] = x[i];
            nextY[count++] = y[i] + atCorner + slopes[piece] * (x[i] - corners[piece]);
        }
        double[] oldX = x;
        double[] oldY = y;
        x = nextX;
        y = nextY;
        nextX = oldX;
        nextY = oldY;
        size = count;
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

    /** The corner at which the function is least. */
    int lowest() {
        int lowest = 0;
        double least = y[0];
        for (int i = 1; i < size; i++) {
            if (y[i] < least) {
                least = y[i];
                lowest = i;
            }
        }
        return lowest;
    }

    double place(int corner) {
        return x[corner];
    }

    double value(int corner) {
        return y[corner];
    }

    double valueAt(double place) {
        int i = 0;
        while (i < size - 1 && x[i] < place) {
            i++;
        }
        return valueUpTo(i, place);
    }

    /** The value at a place that is past every corner before this one. */
    private double valueUpTo(int corner, double place) {
        return corner == 0 || place >= x[corner] ? y[corner] : between(corner, place);
    }

    /** Whether this function is defined, and no higher, wherever the other is. By convexity its corners settle that. */
    boolean liesBelow(ConvexCurve other) {
        if (x[0] > other.x[0] || x[size - 1] < other.x[other.size - 1]) {
            return false;
        }
        int next = 0;
        for (int i = 0; i < other.size; i++) {
            while (next < size - 1 && x[next] < other.x[i]) {
                next++;
            }
            if (valueUpTo(next, other.x[i]) > other.y[i]) {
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
            nextX = new double[2 * corners];
            nextY = new double[2 * corners];
        }
    }
}
