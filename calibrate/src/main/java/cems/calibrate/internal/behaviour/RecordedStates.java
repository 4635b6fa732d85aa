package cems.calibrate.internal.behaviour;

import cems.calibrate.Quantity;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.RecordedState;
import cems.model.Schedule;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells from a unit's monitors whether it was off, starting or on. */
final class RecordedStates {
    private RecordedStates() {}

    /** A case that begins at this hour of the history, with each unit in the state that it then had. */
    static Case begin(History history, int hour, Case problem) {
        return problem.toBuilder()
                .units(IntStream.range(0, history.units())
                        .mapToObj(unit -> problem.units().get(unit).toBuilder()
                                .initialState(initial(history.unit(unit), hour, problem, unit))
                                .build())
                        .toList())
                .build();
    }

    /** Without a record of the hour before, the first hour tells whether the unit is on, but not its output. */
    private static InitialState initial(Monitor monitor, int first, Case problem, int index) {
        Unit unit = problem.units().get(index);
        int before = first - 1;
        if (!monitor.known(before)) {
            return monitor.producing(first)
                    ? new InitialState.On(unit.minUpHours(), OptionalDouble.empty())
                    : new InitialState.Off(unit.minDownHours());
        }
        int hours = monitor.idle(before)
                ? hoursBack(monitor, before, monitor::idle, unit.minDownHours())
                : hoursBack(monitor, before, monitor::producing, unit.minUpHours());
        return new RecordedState(state(monitor, unit, before), hours, OptionalDouble.of(monitor.mw(before)))
                .initialState(problem, index);
    }

    /** Every unit's state and output in each hour. Without a record it is off. */
    static Schedule schedule(History history, Case problem) {
        Schedule.Builder schedule = Schedule.builder(problem);
        for (int unit = 0; unit < history.units(); unit++) {
            Monitor monitor = history.unit(unit);
            for (int hour = 0; hour < history.hours(); hour++) {
                double mw = monitor.producing(hour) ? monitor.amount(Quantity.MWH, hour) : 0;
                schedule.unit(unit, hour, state(monitor, problem.units().get(unit), hour), mw);
            }
        }
        return schedule.build();
    }

    /** A unit is starting until it reaches its minimum, for no longer than its start-up profile. */
    private static UnitState state(Monitor monitor, Unit unit, int hour) {
        if (!monitor.producing(hour)) {
            return UnitState.OFF;
        }
        for (int back = 0; back < unit.startupProfileMw().size() && !monitor.running(hour - back); back++) {
            if (monitor.starts(hour - back)) {
                return UnitState.STARTING;
            }
        }
        return UnitState.ON;
    }

    /** A state whose beginning was not seen has lasted its minimum time at least. */
    private static int hoursBack(Monitor monitor, int last, IntPredicate state, int minimumHours) {
        int hours = 0;
        while (state.test(last - hours)) {
            hours++;
        }
        return monitor.known(last - hours) ? hours : Math.max(hours, minimumHours);
    }
}
