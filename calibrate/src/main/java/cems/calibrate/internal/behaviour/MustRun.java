package cems.calibrate.internal.behaviour;

import cems.calibrate.Restriction;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The units that run whatever the price: for steam duty, or because the user says so. Any other has its price. */
final class MustRun {
    private static final double COGENERATION_SHARE = 0.85;
    private static final int FEWEST_HOURS = 336;

    private final Map<Integer, Restriction.Reason> reasons = new TreeMap<>();

    /** A cogenerator has steam duty if it produced in most hours in which {@code available} has no outage for it. */
    MustRun(History past, Case available, boolean infers, Consumer<String> notes) {
        double dutyMw = 0;
        for (int index = 0; index < past.units(); index++) {
            int unit = index;
            int could = past.count(hour -> !available.onOutage(unit, hour));
            int did = past.count(
                    hour -> !available.onOutage(unit, hour) && past.unit(unit).producing(hour));
            if (past.fleet().get(unit).unit().mustRun()) {
                reasons.put(unit, Restriction.Reason.FLEET_MUST_RUN);
            } else if (infers && past.cogenerates(unit) && did >= Math.max(FEWEST_HOURS, COGENERATION_SHARE * could)) {
                reasons.put(unit, Restriction.Reason.INFERRED_COGENERATION);
                dutyMw += available.units().get(unit).minMw();
            }
        }
        if (dutyMw > 0) {
            notes.accept("Cogenerators that must run for their steam: "
                    + Collections.frequency(reasons.values(), Restriction.Reason.INFERRED_COGENERATION)
                    + ", with " + Math.round(dutyMw) + " MW at their minimum.");
        }
    }

    /** The hours in which these units can be held to it. */
    List<Restriction> hours(Case problem) {
        List<Restriction> hours = new ArrayList<>();
        reasons.forEach((unit, reason) -> hours.addAll(hours(problem, unit, reason)));
        return hours;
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
        return Restrictions.wherever(index, problem.hours(), held::get, Double.POSITIVE_INFINITY, reason);
    }
}
