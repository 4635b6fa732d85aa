package cems.model.internal.search;

import cems.model.Storage;
import cems.model.internal.highs.Answer;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.Candidate;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.instance.StoragePlan;
import cems.model.internal.instance.UnitPlan;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.Freedom.StorageMode;
import cems.model.internal.milp.TightModel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The cheapest output for fixed commitments, and its prices: one LP, or a few where storage must pick its direction. */
public final class Dispatch implements Freedom {
    private final Instance instance;
    private final Plan plan;
    private final BooleanSupplier stop;
    private final StorageMode[][] modes;

    private Dispatch(Instance instance, Plan plan, BooleanSupplier stop) {
        this.instance = instance;
        this.plan = plan;
        this.stop = stop;
        modes = new StorageMode[instance.problem.storage().size()][instance.hours];
        for (StorageMode[] plant : modes) {
            Arrays.fill(plant, StorageMode.MIXED);
        }
    }

    /**
     * Dispatches commitments that each unit allows. Coupling rows are broken where they cannot be kept. There is no
     * answer if the solve was stopped, or a unit cannot ramp down in time.
     */
    public static Optional<Dispatched> of(Instance instance, List<boolean[]> commitments, BooleanSupplier stop) {
        List<UnitPlan> units =
                commitments.stream().map(on -> new UnitPlan(on, new double[0])).toList();
        return new Dispatch(instance, new Plan(units, List.of()), stop).solve();
    }

    /** Dispatches a plan again, and keeps the direction of storage wherever the LP would mix both. Never dearer. */
    public static Optional<Dispatched> again(Instance instance, Plan plan, BooleanSupplier stop) {
        return new Dispatch(instance, plan, stop).solve();
    }

    private Optional<Dispatched> solve() {
        Optional<Dispatched> result = lp();
        while (result.isPresent() && chooseDirections(result.get().plan())) {
            result = lp();
        }
        return result;
    }

    private Optional<Dispatched> lp() {
        // Violations stay out where they can, so that their price is never mistaken for an hour's.
        Optional<Dispatched> strict = lp(TightModel.strict(instance, this));
        return strict.isPresent() || stop.getAsBoolean() ? strict : lp(TightModel.elastic(instance, this));
    }

    private Optional<Dispatched> lp(TightModel tight) {
        Answer answer = Highs.solve(new Job(tight.model(), stop)
                .option("presolve", "off")
                .lazy(row -> row.name().family().startsWith("ramp")));
        return answer.values()
                .map(values -> new Dispatched(
                        new Candidate(instance, tight.plan(values)), Optional.of(tight.prices(answer.duals()))));
    }

    /** Gives each hour in which a plant does both one direction, and says whether there was any. */
    private boolean chooseDirections(Plan relaxed) {
        boolean any = false;
        for (int s = 0; s < modes.length; s++) {
            Storage plant = instance.problem.storage().get(s);
            StoragePlan flows = relaxed.storage().get(s);
            double owedMwh = 0;
            for (int t = 0; t < instance.hours; t++) {
                if (modes[s][t] != StorageMode.MIXED || !flows.doesBoth(t)) {
                    continue;
                }
                // Alternating burns as much as mixing does, so carry the rounding over to the next hour.
                owedMwh += flows.chargeMw()[t] * plant.chargeEfficiency()
                        - flows.dischargeMw()[t] / plant.dischargeEfficiency();
                boolean charge = plan.storage().isEmpty()
                        ? owedMwh > 0
                        : plan.storage().get(s).chargeMw()[t]
                                > plan.storage().get(s).dischargeMw()[t];
                owedMwh -= charge
                        ? plant.chargeMw() * plant.chargeEfficiency()
                        : -plant.dischargeMw() / plant.dischargeEfficiency();
                modes[s][t] = charge ? StorageMode.CHARGE : StorageMode.DISCHARGE;
                any = true;
            }
        }
        return any;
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
    public StorageMode storage(int plant, int hour) {
        return modes[plant][hour];
    }
}
