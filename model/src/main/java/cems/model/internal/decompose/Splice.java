package cems.model.internal.decompose;

import cems.model.Storage;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.instance.StoragePlan;
import cems.model.internal.instance.UnitLimits;
import cems.model.internal.instance.UnitPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Joins two changed copies of one plan. No rule of a unit can break where their changes to it lie hours apart. */
final class Splice {
    private static final double SAME_MW = 1e-7;

    private Splice() {}

    static Optional<Plan> of(Instance instance, Plan base, Plan one, Plan other) {
        List<UnitPlan> units = new ArrayList<>();
        for (int g = 0; g < instance.units(); g++) {
            unit(
                            instance.limits.get(g),
                            base.units().get(g),
                            one.units().get(g),
                            other.units().get(g))
                    .ifPresent(units::add);
        }
        List<StoragePlan> storage = new ArrayList<>();
        for (int s = 0; s < base.storage().size(); s++) {
            storage.add(new StoragePlan(
                    join(
                            base.storage().get(s).chargeMw(),
                            one.storage().get(s).chargeMw(),
                            other.storage().get(s).chargeMw()),
                    join(
                            base.storage().get(s).dischargeMw(),
                            one.storage().get(s).dischargeMw(),
                            other.storage().get(s).dischargeMw())));
        }
        boolean storageHolds = IntStream.range(0, storage.size())
                .allMatch(s -> holds(instance.problem.storage().get(s), storage.get(s)));
        return units.size() == instance.units() && storageHolds
                ? Optional.of(new Plan(units, storage))
                : Optional.empty();
    }

    private static Optional<UnitPlan> unit(UnitLimits limits, UnitPlan base, UnitPlan one, UnitPlan other) {
        boolean[] on = one.on().clone();
        for (int t = 0; t < on.length; t++) {
            if (differs(base, other, t)) {
                if (differs(base, one, t)
                        || (t > 0 && differs(base, one, t - 1))
                        || (t + 1 < on.length && differs(base, one, t + 1))) {
                    return Optional.empty();
                }
                on[t] = other.on()[t];
            }
        }
        return limits.allows(on)
                ? Optional.of(new UnitPlan(on, join(base.aboveMinMw(), one.aboveMinMw(), other.aboveMinMw())))
                : Optional.empty();
    }

    private static boolean differs(UnitPlan base, UnitPlan changed, int t) {
        return base.on()[t] != changed.on()[t]
                || (t < base.aboveMinMw().length && Math.abs(base.aboveMinMw()[t] - changed.aboveMinMw()[t]) > SAME_MW);
    }

    private static double[] join(double[] base, double[] one, double[] other) {
        return IntStream.range(0, base.length)
                .mapToDouble(t -> Math.abs(other[t] - base[t]) > SAME_MW ? other[t] : one[t])
                .toArray();
    }

    private static boolean holds(Storage plant, StoragePlan plan) {
        double stored = plant.initialMwh();
        double tolerance = 1e-4;
        for (int t = 0; t < plan.chargeMw().length; t++) {
            stored +=
                    plan.chargeMw()[t] * plant.chargeEfficiency() - plan.dischargeMw()[t] / plant.dischargeEfficiency();
            if (stored < -tolerance || stored > plant.energyMwh() + tolerance) {
                return false;
            }
        }
        return stored >= plant.finalMinMwh() - tolerance && stored <= plant.finalMaxMwh() + tolerance;
    }
}
