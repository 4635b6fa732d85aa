package cems.model.internal.check;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Schedule;
import cems.model.Violation;
import java.util.List;
import java.util.Optional;

/** Applies every rule to every unit and hour. */
public final class Rulebook {
    private Rulebook() {}

    /** All that the schedule breaks, the earliest first, given what it emits in all and any flows. */
    public static List<Violation> violations(
            Case problem, Schedule schedule, Emissions emitted, Optional<PowerFlow> flows) {
        Violations violations = new Violations(problem);
        for (int unit = 0; unit < problem.units().size(); unit++) {
            Track track = new Track(problem, schedule, unit);
            for (int hour = 0; hour < problem.hours(); hour++) {
                Availability.check(track, hour, violations);
                StartSequence.check(track, hour, violations);
                OutputRule.check(track, hour, violations);
                RampRule.check(track, hour, violations);
                StartAndStopLimits.check(track, hour, violations);
                MinimumTimeRule.check(track, hour, violations);
            }
        }
        for (int hour = 0; hour < problem.hours(); hour++) {
            Balance.check(problem, schedule, hour, violations);
            Curtailment.check(problem, schedule, hour, violations);
            ReserveRequirement.check(problem, schedule, hour, violations);
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            StateOfCharge.check(problem.storage().get(plant), schedule, plant, violations);
        }
        for (int plant = 0; plant < problem.hydro().size(); plant++) {
            WaterUse.check(problem.hydro().get(plant), schedule, plant, violations);
        }
        flows.ifPresent(flow -> FlowLimits.check(problem, schedule, flow, violations));
        EmissionCaps.check(problem, schedule, emitted, violations);
        return violations.earliestFirst();
    }
}
