package cems.model.internal.decompose;

import cems.model.internal.thermal.UnitCosts;
import cems.model.internal.thermal.UnitLimits;
import java.util.Arrays;

/** One unit's commitments, with the least and the most that they let it supply in each hour. */
final class Envelope {
    final boolean[] on;

    /** QMIN, or the output of a start-up hour. */
    final double[] leastMw;

    /** How far above that the unit can be, given its latest start and its next stop. */
    final double[] roomMw;

    /** The cost of its starts, and of running at QMIN. */
    double cost;

    private final UnitLimits limits;
    private final UnitCosts costs;
    private final double[] profileMw;
    private final double[] idlingCost;

    Envelope(UnitLimits limits, UnitCosts costs, boolean[] commitments) {
        this.limits = limits;
        this.costs = costs;
        on = commitments.clone();
        leastMw = new double[limits.hours];
        roomMw = new double[limits.hours];
        profileMw = costs.unit.startupProfileMw().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        idlingCost = new double[limits.hours];
        Arrays.setAll(idlingCost, t -> costs.running(t, 0));
        trace();
    }

    /** Becomes another envelope with some hours set on or off, and says whether that is new and allowed. */
    boolean vary(Envelope other, int from, int to, boolean committed) {
        System.arraycopy(other.on, 0, on, 0, on.length);
        Arrays.fill(on, from, to, committed);
        if (Arrays.equals(on, from, to, other.on, from, to) || !limits.allows(on)) {
            return false;
        }
        trace();
        return true;
    }

    /** The first hour after this one in which the commitment differs, or the span's end. */
    int spellEnd(int t) {
        int end = t + 1;
        while (end < on.length && on[end] == on[t]) {
            end++;
        }
        return end;
    }

    int spellStart(int t) {
        int start = t;
        while (start > 0 && on[start - 1] == on[t]) {
            start--;
        }
        return start;
    }

    private void trace() {
        Arrays.fill(leastMw, 0);
        Arrays.fill(roomMw, 0);
        cost = 0;
        int stop = limits.wasOn(on, 0) ? 0 : -1;
        for (int from = 0, to; from < on.length; from = to) {
            to = spellEnd(from);
            if (on[from]) {
                boolean starts = !limits.wasOn(on, from);
                if (starts) {
                    start(from, limits.hoursOff(from, stop));
                }
                run(from, Math.min(to, limits.hours), starts ? limits.firstCap : limits.range);
                stop = to;
            } else if (limits.wasOn(on, from) && limits.isOrderlyStop(from)) {
                cost += costs.unit.shutdownCost();
            }
        }
    }

    private void start(int t, int hoursOff) {
        int begin = t - limits.startHours;
        for (int hour = Math.max(0, begin); hour < Math.min(t, limits.hours); hour++) {
            leastMw[hour] = profileMw[hour - begin];
        }
        cost += begin < 0 ? 0 : costs.start(costs.tier(hoursOff), begin);
    }

    private void run(int from, int to, double firstCap) {
        double lastCap = to == limits.hours || limits.outage(to) ? limits.range : limits.lastCap;
        for (int t = from; t < to; t++) {
            double rising = firstCap + (t - from) * limits.rampUp;
            double falling = lastCap + (to - 1 - t) * limits.rampDown;
            double reach = rising < falling ? rising : falling;
            roomMw[t] = reach < limits.headroom(t) ? reach : limits.headroom(t);
            leastMw[t] = costs.minMw;
            cost += idlingCost[t];
        }
    }
}
