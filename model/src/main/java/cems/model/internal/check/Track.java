package cems.model.internal.check;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.InitialState;
import cems.model.Schedule;
import cems.model.StartTier;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.OptionalDouble;

/** One unit's way through a schedule. Hour -1 is its initial state, and the hour after the last has no state. */
public final class Track {
    private final Case problem;
    private final Schedule schedule;
    private final int index;
    private final Unit unit;
    private final UnitState before;
    private final int[] run;

    /** Follows the unit at this place in the case. */
    public Track(Case problem, Schedule schedule, int index) {
        this.problem = problem;
        this.schedule = schedule;
        this.index = index;
        unit = problem.units().get(index);
        run = new int[problem.hours()];
        if (unit.initialState() instanceof InitialState.On on) {
            before = UnitState.ON;
            run[0] = on.hours();
        } else if (unit.initialState() instanceof InitialState.Off off) {
            before = UnitState.OFF;
            run[0] = off.hours();
        } else if (unit.initialState() instanceof InitialState.Starting starting) {
            before = UnitState.STARTING;
            run[0] = starting.hours();
        } else {
            before = schedule.state(index, 0) == UnitState.ON ? UnitState.ON : UnitState.OFF;
        }
        for (int hour = 1; hour < run.length; hour++) {
            run[hour] = state(hour - 1) == state(hour - 2) ? (int) Math.min(Integer.MAX_VALUE, run[hour - 1] + 1L) : 1;
        }
    }

    public Unit unit() {
        return unit;
    }

    public int hours() {
        return run.length;
    }

    public double mw(int hour) {
        return schedule.mw(index, hour);
    }

    public boolean isOn(int hour) {
        return state(hour) == UnitState.ON;
    }

    /** Whether a start is paid for in this hour. */
    public boolean beginsStart(int hour) {
        return state(hour - 1) == UnitState.OFF && state(hour) != UnitState.OFF;
    }

    /** The tier of the start that begins in this hour. */
    public StartTier tier(int hour) {
        StartTier coldest = unit.startTiers().get(0);
        for (StartTier tier : unit.startTiers()) {
            coldest = tier.afterHoursOff() <= run[hour] ? tier : coldest;
        }
        return coldest;
    }

    /** What the unit emits in this hour, by running and by a start that begins in it. */
    public Emissions emitted(int hour) {
        Emissions running =
                unit.emissionsPerMmbtu().times(isOn(hour) ? unit.fuelCurve().mmbtuAt(mw(hour)) : 0);
        return beginsStart(hour) ? running.plus(tier(hour).emissions()) : running;
    }

    UnitState state(int hour) {
        return hour < 0 ? before : schedule.state(index, hour);
    }

    /** For how many hours the unit had been in its last state when this hour began. */
    int runBefore(int hour) {
        return run[hour];
    }

    /** Whether that run reaches back to a free initial state, so that no minimum time holds it. */
    boolean runIsFree(int hour) {
        if (unit.initialState() instanceof InitialState.Off off && off.mayStart()) {
            return state(hour - 1) == UnitState.OFF && run[hour] > hour;
        }
        return unit.initialState() instanceof InitialState.Free && run[hour] == hour && state(hour - 1) == before;
    }

    double reserveMw(int hour) {
        return hour < 0 ? 0 : schedule.reserveMw(index, hour);
    }

    /** Whether the output of this hour is known. Only that of hour -1 may not be. */
    boolean knowsOutput(int hour) {
        return hour >= 0 || !isOn(hour) || initialMw().isPresent();
    }

    /** The paper's q', in an hour whose output is known. */
    double aboveMinimumMw(int hour) {
        if (!isOn(hour)) {
            return 0;
        }
        return (hour < 0 ? initialMw().orElseThrow() : mw(hour)) - unit.minMw();
    }

    /** Output and reserve together, in a committed hour whose output is known. */
    double reachMw(int hour) {
        return unit.minMw() + aboveMinimumMw(hour) + reserveMw(hour);
    }

    double maxMw(int hour) {
        return problem.maxMw(index, hour);
    }

    boolean onOutage(int hour) {
        return problem.onOutage(index, hour);
    }

    boolean mustRun(int hour) {
        return problem.mustRun(index, hour);
    }

    /** Whether the unit leaves its commitment in this hour, other than by an outage. */
    public boolean stops(int hour) {
        return isOn(hour - 1) && !isOn(hour) && !onOutage(hour);
    }

    private OptionalDouble initialMw() {
        return unit.initialState() instanceof InitialState.On on ? on.mw() : OptionalDouble.empty();
    }
}
