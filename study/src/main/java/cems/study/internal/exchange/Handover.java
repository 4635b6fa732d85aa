package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.InitialState;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Unit;
import cems.model.UnitState;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A unit's timing as other tools need it: no start-up hours, and a known initial state.
 *
 * @param minDownHours MD and the start-up hours together
 * @param on whether it is committed before the first hour
 * @param hours for how long it has been so
 * @param mw its output then
 */
record Handover(int minDownHours, boolean on, int hours, double mw) {
    private static final int HOURS_SOLVED = 336;
    private static final int UNIT_HOURS_SOLVED_EXACTLY = 100;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /**
     * That of each unit. An open state that the format cannot leave open is set so that our own best schedule can
     * follow it, which keeps the optimum. The case is solved for that if any unit {@code needsSchedule}.
     */
    static List<Handover> of(Case problem, Predicate<Unit> needsSchedule) {
        Optional<Schedule> best = problem.units().stream().anyMatch(needsSchedule) ? solve(problem) : Optional.empty();
        return IntStream.range(0, problem.units().size())
                .mapToObj(index -> of(problem.units().get(index), index, best))
                .toList();
    }

    /** Whether no output before the first hour is known, so that no ramp binds that hour. */
    static boolean hasOpenOutput(Unit unit) {
        return unit.initialState() instanceof InitialState.Free
                || (unit.initialState() instanceof InitialState.On on && on.mw().isEmpty());
    }

    /** Whether a free unit that is off at first may be back sooner than one that has just stopped. */
    static boolean mayReturnEarly(Unit unit) {
        return unit.initialState() instanceof InitialState.Free
                && (unit.minDownHours() > 1 || !unit.startupProfileMw().isEmpty());
    }

    /** The hours off that let the unit be on as soon as it really can, and no sooner. */
    static int hoursOff(Unit unit, InitialState.Off off) {
        int counted = off.mayStart() ? Math.max(off.hours(), unit.minDownHours()) : off.hours();
        return unit.startupProfileMw().isEmpty() ? counted : Math.min(counted, unit.minDownHours());
    }

    /** The most output in the first committed hour, by every rule. */
    static double firstHourMw(Unit unit) {
        return Math.min(Math.min(unit.maxMw(), unit.startupLimitMw()), unit.minMw() + unit.rampUpMwPerHour());
    }

    /** The most output in the last. */
    static double lastHourMw(Unit unit) {
        return Math.min(Math.min(unit.maxMw(), unit.shutdownLimitMw()), unit.minMw() + unit.rampDownMwPerHour());
    }

    private static Handover of(Unit unit, int index, Optional<Schedule> best) {
        int minDown = unit.minDownHours() + unit.startupProfileMw().size();
        InitialState state = unit.initialState();
        if (state instanceof InitialState.Off off) {
            return new Handover(minDown, false, hoursOff(unit, off), 0);
        }
        if (state instanceof InitialState.Starting starting) {
            return new Handover(minDown, false, unit.minDownHours() + starting.hours(), 0);
        }
        int firstOn = best.map(schedule -> firstHourOn(schedule, index)).orElse(Integer.MAX_VALUE);
        double mw = firstOn == 0 ? outputBefore(unit, index, best.orElseThrow()) : unit.minMw();
        if (state instanceof InitialState.On on) {
            return new Handover(minDown, true, on.hours(), on.mw().orElse(mw));
        }
        // A unit that stops at once counts its hours off from the first hour, as a free one does.
        boolean mayStopAtOnce = firstOn >= minDown && lastHourMw(unit) >= unit.minMw();
        return firstOn == 0 || mayStopAtOnce
                ? new Handover(minDown, true, unit.minUpHours(), mw)
                : new Handover(minDown, false, Math.max(1, minDown - firstOn), 0);
    }

    private static int firstHourOn(Schedule schedule, int unit) {
        return IntStream.range(0, schedule.hours())
                .filter(hour -> schedule.state(unit, hour) == UnitState.ON)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /** Within a ramp of the first hour's output, and of its reserve too. */
    private static double outputBefore(Unit unit, int index, Schedule schedule) {
        double mw = schedule.mw(index, 0);
        double wanted = Math.max(mw, mw + schedule.reserveMw(index, 0) - unit.rampUpMwPerHour());
        return Math.max(unit.minMw(), Math.min(wanted, Math.min(unit.maxMw(), mw + unit.rampDownMwPerHour())));
    }

    private static Optional<Schedule> solve(Case problem) {
        Case early =
                problem.hours() > HOURS_SOLVED ? problem.window(0, HOURS_SOLVED).build() : problem;
        SolveOptions options = SolveOptions.defaults().withThreads(1).withTimeLimit(PATIENCE);
        boolean small = early.hours() * early.units().size() <= UNIT_HOURS_SOLVED_EXACTLY;
        return Solver.solve(early, small ? options.withGap(0) : options) instanceof Solution solution
                ? Optional.of(solution.schedule())
                : Optional.empty();
    }
}
