package cems.model.internal.thermal;

import cems.model.InitialState;
import cems.model.internal.instance.Subproblem;
import java.util.Arrays;

/**
 * The unit subproblem: one unit's cheapest plan at given prices, exactly, with output continuous and every ramp in force. A dynamic program
 * carries a convex cost curve for each run that could be under way (Frangioni and Gentile 2006), and drops those that
 * another beats, so that few are alive at once. Not for use by two threads at a time.
 */
public final class UnitSubproblem implements Subproblem {
    /** The commitments that a dive has fixed. At first there are none. */
    public final Pin[] pins;

    private final ThermalUnit unit;
    private final UnitLimits limits;
    private final NetCosts net;
    private final Stops stops;
    private final Trail trail = new Trail();
    private final OnSpell ending = new OnSpell();
    private OnSpell[] runs = new OnSpell[0];
    private int alive;
    private int lastHourReached;
    private int lastForced;
    private int lastStop;
    private int tailStart;

    UnitSubproblem(ThermalUnit unit) {
        this.unit = unit;
        limits = unit.limits;
        pins = Pin.none(limits.span);
        net = new NetCosts(unit);
        stops = new Stops(limits, unit.costs);
    }

    /** Those of the next solve, for the caller to set. At first they are 0. */
    public SidePrices sidePrices() {
        return net.side;
    }

    /** The least cost less revenue of any plan that keeps the pins, or infinity if there is none. */
    @Override
    public double solve(double[] prices) {
        net.setPrices(prices);
        stops.clear();
        trail.clear();
        alive = 0;
        lastHourReached = -1;
        lastForced = limits.span - 1;
        while (lastForced >= 0 && !forcedOn(lastForced)) {
            lastForced--;
        }
        if (limits.isFree() || limits.initial instanceof InitialState.On) {
            runFromBefore();
        }
        for (int t = 0; t < limits.hours; t++) {
            hour(t);
            lastHourReached = alive > 0 || stops.idleCost() < Double.POSITIVE_INFINITY ? t : lastHourReached;
            prune(t + 1, hopelessAbove(t, t + 1));
        }
        return finish();
    }

    @Override
    public double supply(double[] supplied) {
        return unit.column(plan(), supplied);
    }

    /** After a solve that found no plan: the first hour that none gets through. */
    int firstImpossibleHour() {
        return Math.min(lastHourReached + 1, limits.hours - 1);
    }

    /** The plan behind the last solve's value, which must have been finite. */
    public UnitPlan plan() {
        boolean[] on = new boolean[limits.span];
        double[] above = new double[limits.hours];
        Arrays.fill(on, tailStart, limits.span, true);
        int stop = lastStop;
        while (stop > 0) {
            int first = stops.runFirst[stop];
            double mw = stops.lastMw[stop];
            int entry = stops.runTrail[stop];
            for (int t = stop - 1; t >= first; t--) {
                on[t] = true;
                above[t] = mw;
                mw = Math.max(mw - limits.rampUp, Math.min(trail.preferredMw(entry), mw + limits.rampDown));
                entry = trail.earlier(entry);
            }
            stop = first == 0 ? Stops.NEVER_ON : stops.beforeStart[first];
        }
        return new UnitPlan(on, above);
    }

    private boolean forcedOn(int t) {
        return limits.mustBeOn(t) || pins[t] == Pin.ON;
    }

    private void runFromBefore() {
        OnSpell run = newRun(0, false, limits.initial instanceof InitialState.On on ? limits.minUp - on.hours() : 0);
        boolean known = !Double.isNaN(limits.initialOutput);
        run.cost.reset(known ? limits.initialOutput : 0, known ? limits.initialOutput : limits.range, 0);
    }

    private void hour(int t) {
        double start = stops.cheapestStart(t, net);
        stops.pass(t, forcedOn(t));
        if (limits.outage(t) || pins[t] == Pin.OFF) {
            alive = 0;
            return;
        }
        if (start < hopelessAbove(t, t) && !isBeaten(start)) {
            newRun(t, true, t + limits.minUp).cost.reset(0, 0, start);
        }
        advanceAll(t);
    }

    /** Takes every run through hour t, and offers the stops that may follow it. */
    private void advanceAll(int t) {
        boolean cutShort = t + 1 == limits.hours || limits.outage(t + 1);
        // Before a stop the unit may hold less reserve, which changes what this hour earns.
        boolean ownLastHour = !cutShort && net.reservePrice(t) > 0 && limits.lastCapWithReserve < limits.headroom(t);
        for (int i = alive - 1; i >= 0; i--) {
            OnSpell run = runs[i];
            boolean mayStop = cutShort || run.mayStopAt <= t + 1;
            if (mayStop && ownLastHour) {
                lastHour(run, t);
            }
            if (!advance(run, t, limits.headroom(t))) {
                remove(i);
            } else if (mayStop && !ownLastHour) {
                stop(run, t + 1, cutShort ? limits.range : limits.lastCap);
            }
        }
    }

    /** The cost above which a run that goes on from hour {@code next} cannot beat being off in hour t. */
    private double hopelessAbove(int t, int next) {
        return t >= lastForced ? stops.idleCost() + net.mostToGain(next) : Double.POSITIVE_INFINITY;
    }

    /** Whether a run under way can be at QMIN for no more than a start costs, and so can do all that one could. */
    private boolean isBeaten(double start) {
        for (int i = 0; i < alive; i++) {
            if (runs[i].cost.left() <= 0 && runs[i].cost.valueAt(0) <= start) {
                return true;
            }
        }
        return false;
    }

    private void lastHour(OnSpell run, int t) {
        ending.cost.copy(run.cost);
        ending.first = run.first;
        ending.started = run.started;
        ending.trail = run.trail;
        if (advance(ending, t, limits.lastCapWithReserve)) {
            stop(ending, t + 1, limits.lastCap);
        }
    }

    /** Takes a run through hour t, in which output and reserve together are at most {@code cap}. */
    private boolean advance(OnSpell run, int t, double cap) {
        double reach = run.started && run.first == t ? Math.min(cap, limits.firstCap) : cap;
        double reservePrice = net.reservePrice(t);
        double reserveRevenue = reservePrice * reach;
        if (reservePrice > 0 && limits.rampUp < reach) {
            // Reserve reaches only to the last hour's output and one ramp, if that is less.
            run.cost.addLine(0, -reservePrice);
            run.cost.addHinge(reach - limits.rampUp, reservePrice);
            reserveRevenue = reservePrice * limits.rampUp;
        }
        run.trail = trail.add(run.trail, run.cost.spread(limits.rampDown, limits.rampUp));
        if (!run.cost.clip(0, reach)) {
            return false;
        }
        net.addHour(t, run.cost, -reserveRevenue);
        int corner = run.cost.lowest();
        run.lowestAt = run.cost.place(corner);
        run.lowest = run.cost.value(corner);
        return true;
    }

    private void stop(OnSpell run, int t, double lastCap) {
        if (run.lowestAt <= lastCap) {
            stops.offer(t, run.lowest, run.first, run.trail, run.lowestAt);
        } else if (run.cost.left() <= lastCap + UnitLimits.EPSILON_MW) {
            stops.offer(t, run.cost.valueAt(lastCap), run.first, run.trail, lastCap);
        }
    }

    /** Drops runs that cannot beat staying off, or that another run dominates from hour t on. */
    private void prune(int t, double hopeless) {
        for (int i = alive - 1; i >= 0; i--) {
            boolean beaten = runs[i].lowest > hopeless;
            for (int j = 0; j < alive && !beaten; j++) {
                beaten = j != i && runs[j].dominates(runs[i], t);
            }
            if (beaten) {
                remove(i);
            }
        }
    }

    /** Chooses among staying on, staying off, and a start that the horizon cuts off. */
    private double finish() {
        double best = stops.cost[limits.hours];
        lastStop = limits.hours;
        tailStart = limits.hours;
        for (int t = limits.hours; t < limits.span; t++) {
            double start = stops.cheapestStart(t, net);
            stops.pass(t, forcedOn(t));
            if (pins[t] == Pin.OFF) {
                best = Double.POSITIVE_INFINITY;
            } else if (start < best) {
                best = start;
                lastStop = stops.beforeStart[t];
                tailStart = t;
            }
        }
        if (stops.idleCost() <= best) {
            lastStop = stops.cheapestIdle();
            tailStart = limits.span;
            return stops.idleCost();
        }
        return best;
    }

    private OnSpell newRun(int first, boolean started, int mayStopAt) {
        if (alive == runs.length) {
            runs = Arrays.copyOf(runs, alive + 1);
            runs[alive] = new OnSpell();
        }
        OnSpell run = runs[alive++];
        run.first = first;
        run.started = started;
        run.mayStopAt = mayStopAt;
        return run;
    }

    private void remove(int i) {
        OnSpell gone = runs[i];
        runs[i] = runs[--alive];
        runs[alive] = gone;
    }
}
