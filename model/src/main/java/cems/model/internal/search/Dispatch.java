package cems.model.internal.search;

import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
import cems.model.internal.network.FlowConstraint;
import cems.model.internal.thermal.RampRows;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The cheapest output for fixed commitments, and its prices. */
public final class Dispatch implements Freedom {
    private final Instance instance;
    private final Plan plan;
    private final Collection<FlowConstraint> likely;
    private final BooleanSupplier stop;

    private Dispatch(Instance instance, Plan plan, Collection<FlowConstraint> likely, BooleanSupplier stop) {
        this.instance = instance;
        this.likely = likely;
        this.plan = plan;
        this.stop = stop;
    }

    /**
     * Dispatches commitments that each unit allows. Coupling rows are broken where they cannot be kept. There is no
     * answer if the solve was stopped, or a unit cannot ramp down in time.
     *
     * @param likely flow constraints to begin with. Others join as they are violated
     */
    public static Optional<Dispatched> of(
            Instance instance, List<boolean[]> commitments, Collection<FlowConstraint> likely, BooleanSupplier stop) {
        return again(instance, Plan.of(commitments, List.of()), likely, stop);
    }

    /** Dispatches a plan again. Storage keeps its direction wherever it must choose one, so the result is no dearer. */
    public static Optional<Dispatched> again(
            Instance instance, Plan plan, Collection<FlowConstraint> likely, BooleanSupplier stop) {
        Dispatch dispatch = new Dispatch(instance, plan, likely, stop);
        // Violations stay out where they can, so that their price is never mistaken for an hour's.
        Optional<Dispatched> strict = dispatch.solve(TightModel.strict(instance, dispatch));
        return strict.isPresent() || stop.getAsBoolean()
                ? strict
                : dispatch.solve(TightModel.elastic(instance, dispatch));
    }

    private Optional<Dispatched> solve(TightModel tight) {
        Job job = new Job(tight.monitoring(likely).model(), stop)
                .separator(tight::separate)
                .option("presolve", "off")
                .lazy(RampRows::isRamp);
        return Highs.drive(job, lp -> new StorageDirections(tight, lp, plan.plants()).settle())
                .flatMap(answer -> answer.values()
                        .map(values -> new Dispatched(
                                new CostedPlan(instance, tight.plan(values)),
                                Optional.of(tight.multipliers(answer.duals())))));
    }

    @Override
    public Plan plan() {
        return plan;
    }

    @Override
    public boolean commitment(int unit, int hour) {
        return false;
    }

    @Override
    public boolean output(int unit, int hour) {
        return true;
    }

    @Override
    public PlantMode plant(int plant, int hour) {
        return PlantMode.MIXED;
    }
}
