package cems.model.internal.thermal;

import cems.model.Case;
import cems.model.InitialState;
import cems.model.Unit;

/**
 * What one unit may do, with its initial state and calendar worked into each hour. Time runs in committed hours: a
 * start "at t" is one whose first committed hour is t, and which began T hours earlier. Output is that above QMIN.
 */
public final class UnitLimits {
    /** Slack for comparing megawatts that arithmetic has rounded. */
    public static final double EPSILON_MW = 1e-7;

    /** The case's hours. */
    public final int hours;

    /** T. */
    public final int startHours;

    /** The case's hours and T more. */
    public final int span;

    public final int minUp;

    /** The fewest hours between a stop and the next committed hour: MD + T. */
    public final int minIdle;

    /** QMAX - QMIN. */
    public final double range;

    public final double rampUp;
    public final double rampDown;

    /** The most output and reserve in the first committed hour. */
    public final double firstCap;

    /** The most output and reserve in the last committed hour. */
    public final double lastCapWithReserve;

    /** The most output in the last committed hour. */
    public final double lastCap;

    /** The output before the first hour: 0 unless on, and NaN where it is not known. */
    public final double initialOutput;

    public final InitialState initial;

    private final double[] headroom;
    private final boolean[] outage;
    private final boolean[] mustBeOn;
    private final boolean[] mayStart;

    UnitLimits(Case problem, int index) {
        Unit unit = problem.units().get(index);
        initial = unit.initialState();
        hours = problem.hours();
        startHours = unit.startupProfileMw().size();
        span = hours + startHours;
        // Times beyond any horizon mean the same, and would overflow sums.
        minUp = Math.min(unit.minUpHours(), 1 << 28);
        minIdle = Math.min(unit.minDownHours(), 1 << 28) + startHours;
        range = unit.maxMw() - unit.minMw();
        rampUp = Math.min(range, unit.rampUpMwPerHour());
        rampDown = Math.min(range, unit.rampDownMwPerHour());
        firstCap = Math.min(rampUp, unit.startupLimitMw() - unit.minMw());
        lastCapWithReserve = Math.min(range, unit.shutdownLimitMw() - unit.minMw());
        lastCap = Math.min(rampDown, lastCapWithReserve);
        initialOutput = initial instanceof InitialState.On on
                ? on.mw().orElse(Double.NaN) - unit.minMw()
                : isFree() ? Double.NaN : 0;
        headroom = new double[hours];
        outage = new boolean[span];
        mustBeOn = new boolean[span];
        mayStart = new boolean[span];
        for (int t = 0; t < hours; t++) {
            outage[t] = problem.onOutage(index, t);
            headroom[t] = outage[t] ? 0 : problem.maxMw(index, t) - unit.minMw();
            mustBeOn[t] = problem.mustRun(index, t);
        }
        holdOnFromBefore();
        allowStarts();
    }

    private void holdOnFromBefore() {
        if (initial instanceof InitialState.On on) {
            for (int t = 0;
                    t < hours
                            && !outage[t]
                            && (t < minUp - on.hours() || initialOutput - t * rampDown > lastCap + EPSILON_MW);
                    t++) {
                mustBeOn[t] = true;
            }
        } else if (paidStart() >= 0) {
            mustBeOn[paidStart()] = true;
        }
    }

    private void allowStarts() {
        int earliest = Math.max(startHours, isFree() ? 1 : 0);
        if (initial instanceof InitialState.Off off) {
            earliest = off.mayStart() ? earliest : Math.max(earliest, minIdle - off.hours());
        } else if (!isFree()) {
            earliest = minIdle;
        }
        int lastOutage = Integer.MIN_VALUE;
        for (int t = 0; t < span; t++) {
            lastOutage = outage[t] ? t : lastOutage;
            mayStart[t] = (t >= earliest || t == paidStart()) && lastOutage < t - startHours;
        }
    }

    public boolean isFree() {
        return initial instanceof InitialState.Free;
    }

    /** The first committed hour of a start that is under way at first, or -1. */
    public int paidStart() {
        return initial instanceof InitialState.Starting starting ? startHours - starting.hours() : -1;
    }

    /** The hours off before a start at t, if the unit has not run since the first hour. */
    public int hoursOffSinceBefore(int t) {
        return (initial instanceof InitialState.Off off ? Math.min(off.hours(), 1 << 30) : 0) + t - startHours;
    }

    /** The hours off before a start at t, given the first off hour after the last run, or -1 if there was none. */
    public int hoursOff(int t, int stop) {
        return stop < 0 ? hoursOffSinceBefore(t) : t - startHours - stop;
    }

    /** The most output and reserve in this hour. */
    public double headroom(int t) {
        return headroom[t];
    }

    /** Whether the unit must be off, and so trips if it was on. */
    public boolean outage(int t) {
        return t < span && outage[t];
    }

    /** Whether being off from this hour on is a stop, as neither a trip nor the horizon's end is. */
    public boolean isOrderlyStop(int t) {
        return t < hours && !outage[t];
    }

    public boolean mustBeOn(int t) {
        return mustBeOn[t];
    }

    public boolean mayStart(int t) {
        return mayStart[t];
    }

    /** Whether the unit was committed in the hour before t. A free unit was as it is in the first hour. */
    public boolean wasOn(boolean[] on, int t) {
        return t > 0 ? on[t - 1] : isFree() ? on[0] : initial instanceof InitialState.On;
    }

    /** The most reserve that the unit can hold in this hour of a plan. */
    public double spareMw(UnitPlan plan, int t) {
        if (!plan.on()[t]) {
            return 0;
        }
        double cap = headroom[t];
        double before = t > 0 ? plan.aboveMinMw()[t - 1] : initialOutput;
        if (!wasOn(plan.on(), t)) {
            cap = Math.min(cap, firstCap);
        } else if (before + rampUp < cap) {
            cap = before + rampUp;
        }
        if (t + 1 < hours && !plan.on()[t + 1] && !outage[t + 1]) {
            cap = Math.min(cap, lastCapWithReserve);
        }
        return Math.max(0, cap - plan.aboveMinMw()[t]);
    }

    /** Whether these commitments keep to the calendar, the initial state and the minimum times. */
    public boolean allows(boolean[] on) {
        int changed = Integer.MIN_VALUE / 2;
        for (int t = 0; t < span; t++) {
            if (on[t] ? outage[t] : mustBeOn[t]) {
                return false;
            }
            if (on[t] != wasOn(on, t)) {
                boolean allowed = on[t]
                        ? mayStart[t] && t - changed >= minIdle
                        : t < hours && (outage[t] || t - changed >= minUp);
                if (!allowed) {
                    return false;
                }
                changed = t;
            }
        }
        return true;
    }
}
