package cems.model.internal.thermal;

import cems.model.InitialState;
import java.util.Arrays;

/** The cheapest way to have stopped in each hour, and from that the cheapest way to start again. */
final class Stops {
    /** In place of a stop's hour: the unit has not run since the first hour. */
    static final int NEVER_ON = -1;

    /** By the first off hour. The last cell is for a run that lasts to the horizon. */
    final double[] cost;

    final int[] runFirst;
    final int[] runTrail;
    final double[] lastMw;

    /** By the first committed hour: the stop that the cheapest start follows. */
    final int[] beforeStart;

    private final UnitLimits limits;
    private final UnitCosts costs;
    private final double shutdownCost;

    /** Stops that minimum down time has released, each later and dearer than the one before. */
    private final int[] released;

    /** For each tier, the first of those that is recent enough for it. */
    private final int[] head;

    private int count;
    private int lastForcedOn;
    private int cheapestIdle;

    Stops(UnitLimits limits, UnitCosts costs) {
        this.limits = limits;
        this.costs = costs;
        shutdownCost = costs.unit.shutdownCost();
        cost = new double[limits.hours + 1];
        runFirst = new int[limits.hours + 1];
        runTrail = new int[limits.hours + 1];
        lastMw = new double[limits.hours + 1];
        beforeStart = new int[limits.span];
        released = new int[limits.hours + 1];
        head = new int[costs.tiers()];
    }

    void clear() {
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        Arrays.fill(head, 0);
        count = 0;
        lastForcedOn = -1;
        cheapestIdle = NEVER_ON;
        if (limits.initial instanceof InitialState.On) {
            offer(0, 0, 0, 0, 0);
        }
    }

    void offer(int t, double runCost, int first, int trail, double mw) {
        double value = runCost + (limits.isOrderlyStop(t) ? shutdownCost : 0);
        if (value < cost[t]) {
            cost[t] = value;
            runFirst[t] = first;
            runTrail[t] = trail;
            lastMw[t] = mw;
        }
    }

    /** Takes note of hour t, after which no idle spell may cover it if the unit had to be on. */
    void pass(int t, boolean forcedOn) {
        if (forcedOn) {
            lastForcedOn = t;
            cheapestIdle = NEVER_ON;
        } else if (t < limits.hours && cost[t] < idleCost()) {
            cheapestIdle = t;
        }
    }

    /** The stop behind {@link #idleCost}. */
    int cheapestIdle() {
        return cheapestIdle;
    }

    /** The least cost of being off in the hour last passed. */
    double idleCost() {
        return cheapestIdle == NEVER_ON ? neverOnCost() : cost[cheapestIdle];
    }

    /** The least cost of all that comes before a first committed hour t. Must be called for every hour in turn. */
    double cheapestStart(int t, NetCosts net) {
        release(t - limits.minIdle);
        int begin = t - limits.startHours;
        if (!limits.mayStart(t)) {
            return Double.POSITIVE_INFINITY;
        }
        double best = neverOnCost() + (begin < 0 ? 0 : net.start(costs.tier(limits.hoursOffSinceBefore(t)), begin));
        beforeStart[t] = NEVER_ON;
        for (int tier = 0; tier < head.length && count > 0; tier++) {
            int tooCold = tier + 1 < head.length ? begin - costs.tierAfterHoursOff(tier + 1) : -1;
            while (head[tier] < count && released[head[tier]] <= Math.max(tooCold, lastForcedOn)) {
                head[tier]++;
            }
            if (head[tier] < count && cost[released[head[tier]]] + net.start(tier, begin) < best) {
                beforeStart[t] = released[head[tier]];
                best = cost[beforeStart[t]] + net.start(tier, begin);
            }
        }
        return best - net.startupRevenue(t);
    }

    private void release(int stop) {
        if (stop < 0 || cost[stop] == Double.POSITIVE_INFINITY) {
            return;
        }
        while (count > 0 && cost[released[count - 1]] >= cost[stop]) {
            count--;
        }
        for (int tier = 0; tier < head.length; tier++) {
            head[tier] = Math.min(head[tier], count);
        }
        released[count++] = stop;
    }

    private double neverOnCost() {
        return lastForcedOn >= 0 || limits.initial instanceof InitialState.On ? Double.POSITIVE_INFINITY : 0;
    }
}
