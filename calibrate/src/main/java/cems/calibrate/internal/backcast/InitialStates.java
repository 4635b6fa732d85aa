package cems.calibrate.internal.backcast;

import cems.model.Case;
import cems.model.InitialState;
import cems.model.Unit;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Each unit's state before the first hour, from the hours before it. */
final class InitialStates {
    private InitialStates() {}

    /** Without a record of the hour before, the first hour tells whether the unit is on, but not its output. */
    static InitialState of(Monitor monitor, Case problem, int index) {
        Unit unit = problem.units().get(index);
        if (!monitor.known(-1)) {
            return monitor.producing(0)
                    ? new InitialState.On(unit.minUpHours(), OptionalDouble.empty())
                    : new InitialState.Off(unit.minDownHours());
        }
        if (monitor.idle(-1)) {
            return new InitialState.Off(hoursBack(monitor, monitor::idle, unit.minDownHours()));
        }
        int hours = hoursBack(monitor, monitor::producing, unit.minUpHours());
        int startHours = unit.startupProfileMw().size();
        boolean starting = hours <= startHours
                && monitor.starts(-hours)
                && IntStream.range(-hours, 0).noneMatch(monitor::running)
                && IntStream.range(0, Math.min(problem.hours(), startHours - hours + 1))
                        .noneMatch(hour -> problem.onOutage(index, hour));
        return starting
                ? new InitialState.Starting(hours)
                : new InitialState.On(hours, Math.max(unit.minMw(), Math.min(monitor.mw(-1), mostMw(problem, index))));
    }

    /** A state whose beginning was not seen has lasted its minimum time at least. */
    private static int hoursBack(Monitor monitor, IntPredicate state, int minimumHours) {
        int hours = 0;
        while (state.test(-hours - 1)) {
            hours++;
        }
        return monitor.known(-hours - 1) ? hours : Math.max(hours, minimumHours);
    }

    /** The highest output from which the unit can ramp down to each of its limits. */
    private static double mostMw(Case problem, int index) {
        Unit unit = problem.units().get(index);
        double most = unit.maxMw();
        for (int hour = 0; hour < problem.hours() && !problem.onOutage(index, hour); hour++) {
            most = Math.min(most, problem.maxMw(index, hour) + (hour + 1) * unit.rampDownMwPerHour());
        }
        return most;
    }
}
