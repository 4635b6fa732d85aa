package cems.model.internal.sweep;

import cems.model.Emissions;
import java.util.Arrays;

/**
 * The totals of a schedule, from which its objective follows under any pricing.
 *
 * @param cost the objective without the swept source's curtailment penalty, and without any surcharge
 * @param curtailedMwh of the swept source
 */
record Footprint(double cost, double curtailedMwh, Emissions emissions) {
    double of(ProbedTotal quantity) {
        return quantity == ProbedTotal.CURTAILMENT ? curtailedMwh : emissions.of(quantity.pollutant());
    }

    double objectiveAt(double bid) {
        return cost - bid * curtailedMwh;
    }

    double objectiveAt(Pricing pricing) {
        double objective = cost;
        for (ProbedTotal quantity : ProbedTotal.values()) {
            objective += pricing.on(quantity) * of(quantity);
        }
        return objective;
    }

    /** Whether both come to the same figures, as when a solve hands back its start. */
    boolean repeats(Footprint other) {
        return near(cost, other.cost)
                && Arrays.stream(ProbedTotal.values()).allMatch(quantity -> near(of(quantity), other.of(quantity)));
    }

    private static boolean near(double one, double other) {
        return Math.abs(one - other) <= 1e-6 + 1e-9 * Math.abs(one);
    }
}
