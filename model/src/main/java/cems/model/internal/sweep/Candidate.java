package cems.model.internal.sweep;

import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Solution;
import cems.model.Totals;
import java.util.Arrays;

/**
 * A schedule that some solve found. The bid is in no constraint, so it is a schedule at every bid.
 *
 * @param cost its objective without the swept source's curtailment penalty
 * @param curtailedMwh of the swept source
 */
public record Candidate(Solution solution, double foundAtBid, double cost, double curtailedMwh, Emissions emissions) {
    /** Takes the bid out of a solution that curtails so many MWh of the swept source. */
    public static Candidate of(Solution solution, double curtailed, double bid) {
        Totals totals = solution.totals();
        return new Candidate(solution, bid, totals.objective() + bid * curtailed, curtailed, totals.emissions());
    }

    /** The objective at a bid. */
    public double objectiveAt(double bid) {
        return cost - bid * curtailedMwh;
    }

    /** Whether both come to the same figures, as when a solve hands back its start. */
    boolean repeats(Candidate other) {
        return near(cost, other.cost)
                && near(curtailedMwh, other.curtailedMwh)
                && Arrays.stream(Pollutant.values())
                        .allMatch(pollutant -> near(emissions.of(pollutant), other.emissions.of(pollutant)));
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= 1e-6 + 1e-9 * Math.abs(one);
    }
}
