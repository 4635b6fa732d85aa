package cems.model.internal.storage;

import cems.model.internal.thermal.UnitLimits;
import java.util.Arrays;

/**
 * The least net cost of reaching each state of charge by some hour. It is piecewise linear, but not convex once a price
 * has been negative, because the plant must then choose between charging and discharging.
 */
final class StoredValue {
    private static final double SAME_MWH = UnitLimits.EPSILON_MW;

    /** A corner that bends the function by less than this many dollars is rounding. */
    private static final double STRAIGHT = 1e-7;

    private double[] mwh = new double[8];
    private double[] cost = new double[8];
    private int size;

    private StoredValue() {}

    static StoredValue at(double initialMwh) {
        StoredValue value = new StoredValue();
        value.append(initialMwh, 0);
        return value;
    }

    /** The function an hour later, cut to the limits, which must be within reach. */
    StoredValue after(StorageHour hour, double leastMwh, double mostMwh) {
        double from = Math.max(leastMwh, mwh[0] - hour.mostOut());
        double to = Math.min(mostMwh, mwh[size - 1] + hour.mostIn());
        double[] ends = corners(hour);
        StoredValue next = new StoredValue();
        double left = from;
        for (double end : ends) {
            double right = Math.min(end, to);
            if (Double.isFinite(end) && right > left + SAME_MWH) {
                next.appendLowest(waysTo(hour, left, right), left, right);
                left = right;
            }
        }
        next.append(left, arrival(hour, origin(hour, left), left));
        return next;
    }

    /** In order, the states of charge an hour later at which a way to get there may bend. Some may not be finite. */
    private double[] corners(StorageHour hour) {
        double[] gains = {-hour.mostOut(), 0, hour.mostIn()};
        double[] corners = new double[hour.sellsReserve() ? 5 * size + gains.length : 3 * size];
        int count = 0;
        for (double gain : gains) {
            for (int i = 0; i < size; i++) {
                corners[count++] = mwh[i] + gain;
            }
        }
        if (hour.sellsReserve()) {
            for (int i = 0; i < size; i++) {
                corners[count++] = hour.balancedFrom(mwh[i], true);
                corners[count++] = hour.balancedFrom(mwh[i], false);
            }
            for (double gain : gains) {
                corners[count++] = hour.balancedLevel(gain);
            }
        }
        Arrays.sort(corners);
        return corners;
    }

    /** The best state of charge from which to reach this one in an hour. */
    double origin(StorageHour hour, double targetMwh) {
        double least = Math.max(mwh[0], targetMwh - hour.mostIn());
        double most = Math.min(mwh[size - 1], targetMwh + hour.mostOut());
        double best = Math.max(least, Math.min(targetMwh, most));
        double bestCost = arrival(hour, best, targetMwh);
        for (int i = 0; i < size + (hour.sellsReserve() ? 1 : 0); i++) {
            double corner = i < size ? mwh[i] : targetMwh - hour.balancedGain(targetMwh);
            double other = Math.max(least, Math.min(corner, most));
            double otherCost = arrival(hour, other, targetMwh);
            if (otherCost < bestCost - STRAIGHT) {
                best = other;
                bestCost = otherCost;
            }
        }
        return best;
    }

    /** The state of charge that costs least. */
    double cheapest() {
        int lowest = 0;
        for (int i = 1; i < size; i++) {
            lowest = cost[i] < cost[lowest] ? i : lowest;
        }
        return mwh[lowest];
    }

    private double arrival(StorageHour hour, double fromMwh, double toMwh) {
        return valueAt(fromMwh) + hour.cost(toMwh - fromMwh, toMwh);
    }

    /**
     * The cost at each end of a stretch without corners, by each way that can be best: idling, going flat out in either
     * direction, and coming from the best corner below or above. Where reserve is sold, the corners are told apart by what
     * limits it, and the gain at which both limits meet is one more way. A way that is not open costs infinitely much.
     */
    private double[][] waysTo(StorageHour hour, double left, double right) {
        double[][] ways = new double[2][hour.sellsReserve() ? 8 : 5];
        Arrays.fill(ways[0], Double.POSITIVE_INFINITY);
        Arrays.fill(ways[1], Double.POSITIVE_INFINITY);
        double middle = (left + right) / 2;
        double[] gains = {0, hour.mostIn(), -hour.mostOut()};
        for (int way = 0; way < gains.length; way++) {
            if (middle - gains[way] >= mwh[0] && middle - gains[way] <= mwh[size - 1]) {
                ways[0][way] = arrival(hour, left - gains[way], left);
                ways[1][way] = arrival(hour, right - gains[way], right);
            }
        }
        double balanced = hour.sellsReserve() ? hour.balancedGain(middle) : Double.POSITIVE_INFINITY;
        if (balanced <= Math.min(hour.mostIn(), middle - mwh[0])
                && balanced >= Math.max(-hour.mostOut(), middle - mwh[size - 1])) {
            ways[0][7] = arrival(hour, left - hour.balancedGain(left), left);
            ways[1][7] = arrival(hour, right - hour.balancedGain(right), right);
        }
        for (int i = 0; i < size; i++) {
            double gain = middle - mwh[i];
            int way = (gain > 0 ? 3 : 4) + (hour.chargeBinds(gain, middle) ? 2 : 0);
            double atLeft = cost[i] + hour.cost(left - mwh[i], left);
            if (gain <= hour.mostIn() && -gain <= hour.mostOut() && atLeft < ways[0][way]) {
                ways[0][way] = atLeft;
                ways[1][way] = cost[i] + hour.cost(right - mwh[i], right);
            }
        }
        return ways;
    }

    /** Adds the corners of the lowest of some lines, given by their values at both ends, short of the right end. */
    private void appendLowest(double[][] lines, double left, double right) {
        double[] start = lines[0];
        double[] end = lines[1];
        int line = 0;
        for (int other = 1; other < start.length; other++) {
            line = start[other] < start[line] ? other : line;
        }
        for (double share = 0; share < 1; ) {
            append(left + share * (right - left), start[line] + share * (end[line] - start[line]));
            int current = line;
            double reached = share;
            share = 1;
            for (int other = 0; other < start.length; other++) {
                double lead = start[other] - start[current];
                double lag = end[current] - end[other];
                double crossing = lead <= 0 ? reached : Math.max(reached, lead / (lead + lag));
                if (lag > STRAIGHT && crossing < share) {
                    share = crossing;
                    line = other;
                }
            }
        }
    }

    private void append(double atMwh, double value) {
        if (size > 0 && atMwh <= mwh[size - 1] + SAME_MWH / 2) {
            return;
        }
        if (size > 1) {
            double share = (mwh[size - 1] - mwh[size - 2]) / (atMwh - mwh[size - 2]);
            double straight = cost[size - 2] + share * (value - cost[size - 2]);
            size -= Math.abs(straight - cost[size - 1]) < STRAIGHT ? 1 : 0;
        }
        if (size == mwh.length) {
            mwh = Arrays.copyOf(mwh, 2 * size);
            cost = Arrays.copyOf(cost, 2 * size);
        }
        mwh[size] = atMwh;
        cost[size++] = value;
    }

    private double valueAt(double atMwh) {
        int i = 0;
        while (i < size - 1 && mwh[i] < atMwh) {
            i++;
        }
        return i == 0 || atMwh >= mwh[i]
                ? cost[i]
                : cost[i - 1] + (cost[i] - cost[i - 1]) * (atMwh - mwh[i - 1]) / (mwh[i] - mwh[i - 1]);
    }
}
