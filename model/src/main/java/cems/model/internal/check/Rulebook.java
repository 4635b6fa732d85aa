package cems.model.internal.check;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Schedule;
import cems.model.Violation;
import java.util.List;

/** Applies every rule to every unit and hour. */
public final class Rulebook {
    private Rulebook() {}

    /** All that the schedule breaks, the earliest first, given what it emits in all. */
    public static List<Violation> violations(Case problem, Schedule schedule, Emissions emitted) {
        Findings findings = new Findings(problem);
        for (int unit = 0; unit < problem.units().size(); unit++) {
            Track track = new Track(problem, schedule, unit);
            for (int hour = 0; hour < problem.hours(); hour++) {
                Availability.check(track, hour, findings);
                StartSequence.check(track, hour, findings);
                OutputRange.check(track, hour, findings);
                Ramps.check(track, hour, findings);
                StartAndStopLimits.check(track, hour, findings);
                MinimumTimes.check(track, hour, findings);
            }
        }
        for (int hour = 0; hour < problem.hours(); hour++) {
            Balance.check(problem, schedule, hour, findings);
            Curtailment.check(problem, schedule, hour, findings);
            ReserveRequirement.check(problem, schedule, hour, findings);
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            StateOfCharge.check(problem.storage().get(plant), schedule, plant, findings);
        }
        EmissionCaps.check(problem, schedule, emitted, findings);
        return findings.earliestFirst();
    }
}
