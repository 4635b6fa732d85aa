package cems.model;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Refuses a case whose parts contradict each other. */
final class CaseValidation {
    private CaseValidation() {}

    static void check(Case problem, Map<String, UnitCalendar> calendars) {
        Require.that(problem.hours() > 0, "a case needs at least one hour");
        for (int hour = 0; hour < problem.hours(); hour++) {
            Require.finite("demand in hour " + (hour + 1), problem.demandMw(hour));
        }
        Set<String> ids = new HashSet<>();
        problem.units().forEach(unit -> Require.that(ids.add(unit.id()), "unit " + unit.id() + " stands twice"));
        for (String id : calendars.keySet()) {
            Require.that(ids.contains(id), "unit " + id + " has hourly limits or prices, but is not in the fleet");
        }
        problem.storage()
                .forEach(plant ->
                        Require.that(ids.add(plant.id()), "the id of storage " + plant.id() + " stands twice"));
        for (int unit = 0; unit < problem.units().size(); unit++) {
            if (calendars.containsKey(problem.units().get(unit).id())) {
                limits(problem, unit);
            }
        }
    }

    private static void limits(Case problem, int index) {
        Unit unit = problem.units().get(index);
        for (int hour = 0; hour < problem.hours(); hour++) {
            boolean out = problem.onOutage(index, hour);
            if (out && problem.mustRun(index, hour)) {
                throw new IllegalArgumentException(
                        "unit " + unit.id() + " must run at " + problem.time(hour) + ", but is on outage then");
            }
            if (!out && problem.maxMw(index, hour) < unit.minMw()) {
                throw new IllegalArgumentException("unit " + unit.id() + " is derated to "
                        + Require.text(problem.maxMw(index, hour)) + " MW at " + problem.time(hour)
                        + ", below its QMIN of " + Require.text(unit.minMw()) + "; an outage is 0 MW");
            }
        }
    }
}
