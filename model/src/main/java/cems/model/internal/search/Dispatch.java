package cems.model.internal.search;

import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
import cems.model.internal.thermal.RampRows;
import cems.model.internal.thermal.UnitPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The cheapest output for fixed commitments, and its prices. */
public final class Dispatch implements Freedom {
    private final Instance instance;
    private final Plan plan;
    private final BooleanSupplier stop;

    private Dispatch(Instance instance, Plan plan, BooleanSupplier stop) {
        this.instance = instance;
        this.plan = plan;
        this.stop = stop;
    }

    /**
     * Dispatches commitments that each unit allows. Coupling rows are broken where they cannot be kept. There is no
     * answer if the solve was stopped, or a unit cannot ramp down in time.
     */
    public static Optional<Dispatched> of(Instance instance, List<boolean[]> commitments, BooleanSupplier stop) {
        List<UnitPlan> units =
                commitments.stream().map(on -> new UnitPlan(on, new double[0])).toList();
        return again(instance, new Plan(units, List.of()), stop);
    }

    /** Dispatches a plan again. Storage keeps its direction wherever it must choose one, so the result is no dearer. */
    public static Optional<Dispatched> again(Instance instance, Plan plan, BooleanSupplier stop) {
        Dispatch dispatch = new Dispatch(instance, plan, stop);
        // Violations stay out where they can, so that their price is never mistaken for an hour's.
        Optional<Dispatched> strict = dispatch.solve(TightModel.strict(instance, dispatch));
        return strict.isPresent() || stop.getAsBoolean()
                ? strict
                : dispatch.solve(TightModel.elastic(instance, dispatch));
    }

    private Optional<Dispatched> solve(TightModel tight) {
        Job job = new Job(tight.model(), stop).option("presolve", "off").lazy(RampRows::isRamp);
        return Highs.drive(job, lp -> new StorageDirections(tight, lp, plan.plants()).settle())
                .flatMap(answer -> answer.values()
                        .map(values -> new Dispatched(
                                new CostedPlan(instance, tight.plan(values)),
                                Optional.of(tight.prices(answer.duals())))));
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
