package cems.model.internal.search;

import cems.model.internal.instance.Candidate;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import java.util.Optional;

/**
 * A costed plan.
 *
 * @param prices of the coupling rows, if the plan's output is the dispatch LP's for its commitments
 */
public record Dispatched(Candidate candidate, Optional<double[]> prices) {
    /** A plan whose output came from elsewhere. */
    public static Dispatched unpriced(Instance instance, Plan plan) {
        return new Dispatched(new Candidate(instance, plan), Optional.empty());
    }

    public double cost() {
        return candidate.cost();
    }

    public Plan plan() {
        return candidate.plan();
    }
}
