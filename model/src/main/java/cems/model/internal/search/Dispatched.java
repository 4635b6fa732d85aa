package cems.model.internal.search;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import java.util.Optional;

/**
 * A costed plan.
 *
 * @param prices of the coupling constraints, if the plan's output is the dispatch LP's for its commitments
 */
public record Dispatched(CostedPlan costed, Optional<Multipliers> prices) {
    /** A plan whose output came from elsewhere. */
    public static Dispatched unpriced(Instance instance, Plan plan) {
        return new Dispatched(new CostedPlan(instance, plan), Optional.empty());
    }

    public double cost() {
        return costed.cost();
    }

    public Plan plan() {
        return costed.plan();
    }
}
