package cems.model.internal.check;

import static cems.model.internal.check.Violations.number;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Pollutant;
import cems.model.Rule;
import cems.model.Schedule;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.List;

/** Emissions over all hours, those of starts included, stay within their caps. */
final class EmissionCaps {
    /** A solver holds a row of millions of tons only to a share of its size. */
    private static final double RELATIVE_TOLERANCE = 1e-7;

    private EmissionCaps() {}

    static void check(Case problem, Schedule schedule, Emissions emitted, Violations violations) {
        for (Pollutant pollutant : Pollutant.values()) {
            double cap = problem.emissionCap(pollutant);
            double mass = emitted.of(pollutant);
            if (Double.isFinite(cap)
                    && Tolerance.exceeds(
                            mass, cap * (1 + RELATIVE_TOLERANCE), massPerMw(problem, schedule, pollutant))) {
                violations.add(
                        Rule.EMISSION_CAP,
                        problem.hours() - 1,
                        pollutant + " adds up to " + number(mass) + (pollutant == Pollutant.CO2 ? " tons" : " lb")
                                + ", above its cap of " + number(cap));
            }
        }
    }

    /** The most that one more MW from every committed unit in every hour would emit. */
    private static double massPerMw(Case problem, Schedule schedule, Pollutant pollutant) {
        double mass = 0;
        for (int index = 0; index < problem.units().size(); index++) {
            Unit unit = problem.units().get(index);
            List<FuelCurve.Segment> segments = unit.fuelCurve().segments();
            double steepest = Math.abs(segments.get(segments.size() - 1).mmbtuPerMwh());
            for (int hour = 0; hour < problem.hours(); hour++) {
                mass += schedule.state(index, hour) == UnitState.ON
                        ? steepest * unit.emissionsPerMmbtu().of(pollutant)
                        : 0;
            }
        }
        return mass;
    }
}
