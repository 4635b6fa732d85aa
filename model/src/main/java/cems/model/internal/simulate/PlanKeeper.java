package cems.model.internal.simulate;

import cems.model.Case;
import cems.model.InitialState;
import cems.model.Unit;
import cems.model.UnitState;
import cems.model.internal.rolling.Carryover;
import java.util.stream.IntStream;

/**
 * Holds a real-time window to a day's plan. A slow unit is on, starting and off just as planned. A quick one is on at least
 * when planned, and may run more.
 */
final class PlanKeeper {
    private final Case whole;
    private final boolean[] quick;

    /** A unit is quick if it can start within the look-ahead, and neither its shortest run nor its rest is longer than this. */
    PlanKeeper(Case whole, int quickHours, int lookAheadHours) {
        this.whole = whole;
        quick = new boolean[whole.units().size()];
        for (int index = 0; index < quick.length; index++) {
            Unit unit = whole.units().get(index);
            int startHours = unit.startupProfileMw().size();
            quick[index] = startHours <= lookAheadHours
                    && unit.minUpHours() <= quickHours - startHours
                    && unit.minDownHours() <= quickHours;
        }
    }

    int quickUnits() {
        return (int)
                IntStream.range(0, quick.length).filter(unit -> quick[unit]).count();
    }

    /** The hour after a window's last. It reaches to the first committed hour of every start that is planned to begin now. */
    int end(DayPlan plan, Carryover now, int lookAheadHours) {
        long ahead = lookAheadHours;
        for (int unit = 0; unit < quick.length; unit++) {
            if (plan.state(unit, now.hour()) == UnitState.STARTING
                    && !(now.units().get(unit).initialState() instanceof InitialState.Starting)) {
                ahead = Math.max(
                        ahead, whole.units().get(unit).startupProfileMw().size());
            }
        }
        return (int) Math.min(plan.end(), now.hour() + 1 + ahead);
    }

    /** Lays the plan on the window of the hours from {@code from} to just before {@code end}. */
    void hold(DayPlan plan, Carryover now, int end, Case.Builder window) {
        int from = now.hour();
        for (int unit = 0; unit < quick.length; unit++) {
            String id = whole.units().get(unit).id();
            for (int first = from, last = from; first < end; first = last) {
                UnitState state = plan.state(unit, first);
                while (last < end && plan.state(unit, last) == state) {
                    last++;
                }
                if (state == UnitState.ON) {
                    window.mustRun(id, first - from, last - from);
                } else if (state == UnitState.OFF && !quick[unit]) {
                    window.limit(id, first - from, last - from, 0);
                }
            }
            if (quick[unit] && mustBridge(plan, now, unit)) {
                window.mustRun(id, 0, 1);
            }
            leaveRoomToFall(plan, unit, from, end, window);
        }
    }

    /** Whether a unit that runs beyond its plan could not stop now and be back for its next planned hour. */
    private boolean mustBridge(DayPlan plan, Carryover now, int index) {
        Unit unit = now.units().get(index);
        int back = now.hour() + unit.minDownHours() + unit.startupProfileMw().size();
        return unit.initialState() instanceof InitialState.On
                && !whole.onOutage(index, now.hour())
                && IntStream.range(now.hour(), Math.min(plan.end(), back))
                        .anyMatch(hour -> plan.state(index, hour) == UnitState.ON);
    }

    /**
     * The window states a slow unit's stop as an outage, which would trip it from any output, and it sees no stop or derate
     * after its end. So it limits the hour before a stop, and its own last hour.
     */
    private void leaveRoomToFall(DayPlan plan, int index, int from, int end, Case.Builder window) {
        Unit unit = whole.units().get(index);
        for (int hour = from; hour < end; hour++) {
            double most = hour == end - 1 ? ceiling(plan, index, hour) : beforeStop(plan, index, hour);
            if (most < unit.maxMw()) {
                // A limit of 0 would be an outage.
                window.limit(unit.id(), hour - from, hour - from + 1, Math.max(most, Double.MIN_NORMAL));
            }
        }
    }

    /** The most output in an hour from which the unit can still come down to every later derate and planned stop. */
    private double ceiling(DayPlan plan, int index, int hour) {
        Unit unit = whole.units().get(index);
        double most = beforeStop(plan, index, hour);
        double fall = unit.rampDownMwPerHour();
        for (int later = hour + 1;
                later < plan.end()
                        && unit.minMw() + fall < Math.min(most, unit.maxMw())
                        && !whole.onOutage(index, later);
                later++) {
            if (!quick[index] && plan.state(index, later) != UnitState.ON) {
                break;
            }
            most = Math.min(most, fall + Math.min(whole.maxMw(index, later), beforeStop(plan, index, later)));
            fall += unit.rampDownMwPerHour();
        }
        return most;
    }

    private double beforeStop(DayPlan plan, int index, int hour) {
        Unit unit = whole.units().get(index);
        boolean stops = !quick[index]
                && hour + 1 < plan.end()
                && plan.state(index, hour) == UnitState.ON
                && plan.state(index, hour + 1) != UnitState.ON
                && !whole.onOutage(index, hour + 1);
        return stops
                ? Math.min(unit.shutdownLimitMw(), unit.minMw() + unit.rampDownMwPerHour())
                : Double.POSITIVE_INFINITY;
    }
}
