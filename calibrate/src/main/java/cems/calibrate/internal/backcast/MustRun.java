package cems.calibrate.internal.backcast;

import cems.model.Case;
import cems.model.InitialState;
import cems.model.Unit;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds the units that run whatever the price, and the hours in which they can be held to it. */
final class MustRun {
    private static final double ALWAYS_ON_SHARE = 0.97;
    private static final double COGENERATION_SHARE = 0.85;
    private static final int FEWEST_HOURS = 336;

    private MustRun() {}

    /** Why the unit must run, if it produced in nearly every hour in which {@code available} has no outage for it. */
    static Optional<Restriction.Reason> infer(History history, Case available, int unit) {
        int could = history.count(hour -> !available.onOutage(unit, hour));
        int did = history.count(
                hour -> !available.onOutage(unit, hour) && history.unit(unit).producing(hour));
        boolean cogeneration = history.cogenerates(unit);
        if (did < FEWEST_HOURS || did < could * (cogeneration ? COGENERATION_SHARE : ALWAYS_ON_SHARE)) {
            return Optional.empty();
        }
        return Optional.of(
                cogeneration ? Restriction.Reason.INFERRED_COGENERATION : Restriction.Reason.INFERRED_ALWAYS_ON);
    }

    /** All hours but its outages, and those that it needs to come back from one or from its initial state. */
    static List<Restriction> hours(Case problem, int index, Restriction.Reason reason) {
        Unit unit = problem.units().get(index);
        int startHours = unit.startupProfileMw().size();
        long ready = 0;
        if (unit.initialState() instanceof InitialState.Off off) {
            ready = Math.max(0L, unit.minDownHours() - off.hours()) + startHours;
        } else if (unit.initialState() instanceof InitialState.Starting starting) {
            ready = (long) startHours - starting.hours();
        }
        BitSet held = new BitSet();
        for (int hour = 0; hour < problem.hours(); hour++) {
            if (problem.onOutage(index, hour)) {
                boolean trips = hour == 0 ? !(unit.initialState() instanceof InitialState.Off) : held.get(hour - 1);
                ready = Math.max(ready, (long) hour + (trips ? unit.minDownHours() : 1) + startHours);
            }
            held.set(hour, hour >= ready);
        }
        return Restriction.wherever(index, problem.hours(), held::get, Double.POSITIVE_INFINITY, reason);
    }
}
