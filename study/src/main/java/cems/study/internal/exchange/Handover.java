package cems.study.internal.exchange;

import cems.model.InitialState;
import cems.model.Unit;

/**
 * A unit's timing as other tools need it: no start-up hours, and a known initial state.
 *
 * @param minDownHours MD and the start-up hours together
 * @param on whether it is committed before the first hour
 * @param hours for how long it has been so
 * @param mw its output then
 */
record Handover(int minDownHours, boolean on, int hours, double mw) {
    /** A unit whose state is open is on at QMIN and free to stop, which leaves the other tool the most choice. */
    static Handover of(Unit unit) {
        int minDown = unit.minDownHours() + unit.startupProfileMw().size();
        InitialState state = unit.initialState();
        if (state instanceof InitialState.On on) {
            return new Handover(minDown, true, on.hours(), on.mw().orElse(unit.minMw()));
        }
        if (state instanceof InitialState.Off off) {
            return new Handover(minDown, false, off.hours(), 0);
        }
        if (state instanceof InitialState.Starting starting) {
            return new Handover(minDown, false, unit.minDownHours() + starting.hours(), 0);
        }
        return new Handover(minDown, true, unit.minUpHours(), unit.minMw());
    }

    /** The most output in the first committed hour, by every rule. */
    static double firstHourMw(Unit unit) {
        return Math.min(Math.min(unit.maxMw(), unit.startupLimitMw()), unit.minMw() + unit.rampUpMwPerHour());
    }

    /** The most output in the last. */
    static double lastHourMw(Unit unit) {
        return Math.min(Math.min(unit.maxMw(), unit.shutdownLimitMw()), unit.minMw() + unit.rampDownMwPerHour());
    }
}
