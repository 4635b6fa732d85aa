package cems.model;

import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What a real unit was doing in the hour before a case, which the model of that unit may not allow.
 *
 * @param hours how long it had been in that state
 * @param mw its output, if that is known
 */
public record RecordedState(UnitState state, int hours, OptionalDouble mw) {
    /**
     * The nearest state from which this unit of the case has a schedule. Output is brought within QMIN and what can ramp
     * down to every derate. A start-up that is too long, or that an outage would cut, is over. A unit that could not be
     * on by its first must-run hour is free.
     */
    public InitialState initialState(Case problem, int index) {
        Unit unit = problem.units().get(index);
        int startHours = unit.startupProfileMw().size();
        if (state == UnitState.OFF) {
            int wait = Math.max(0, unit.minDownHours() - hours) + startHours;
            return mustRunBefore(problem, index, wait) ? new InitialState.Free() : new InitialState.Off(hours);
        }
        int left = startHours - hours;
        if (state == UnitState.STARTING
                && left >= 0
                && !mustRunBefore(problem, index, left)
                && first(problem, left + 1).noneMatch(hour -> problem.onOutage(index, hour))) {
            return new InitialState.Starting(hours);
        }
        return mw.isEmpty()
                ? new InitialState.On(hours, mw)
                : new InitialState.On(
                        hours, Math.max(unit.minMw(), Math.min(mw.getAsDouble(), mostMw(problem, index))));
    }

    private static boolean mustRunBefore(Case problem, int index, int hours) {
        return first(problem, hours).anyMatch(hour -> problem.mustRun(index, hour));
    }

    private static IntStream first(Case problem, int hours) {
        return IntStream.range(0, Math.min(problem.hours(), hours));
    }

    private static double mostMw(Case problem, int index) {
        Unit unit = problem.units().get(index);
        double most = unit.maxMw();
        for (int hour = 0; hour < problem.hours() && !problem.onOutage(index, hour); hour++) {
            most = Math.min(most, problem.maxMw(index, hour) + (hour + 1) * unit.rampDownMwPerHour());
        }
        return most;
    }
}
