package cems.model.internal.decompose;

import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.thermal.UnitLimits;
import cems.model.internal.thermal.UnitPlan;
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
                            instance.unit(g).limits,
                            base.units().get(g),
                            one.units().get(g),
                            other.units().get(g))
                    .ifPresent(units::add);
        }
        List<EnergyPlan> plants = new ArrayList<>();
        for (int s = 0; s < base.plants().size(); s++) {
            plants.add(new EnergyPlan(
                    join(
                            base.plants().get(s).chargeMw(),
                            one.plants().get(s).chargeMw(),
                            other.plants().get(s).chargeMw()),
                    join(
                            base.plants().get(s).dischargeMw(),
                            one.plants().get(s).dischargeMw(),
                            other.plants().get(s).dischargeMw())));
        }
        boolean plantsHold = IntStream.range(0, plants.size())
                .allMatch(s -> instance.plants.get(s).allows(plants.get(s)));
        return units.size() == instance.units() && plantsHold
                ? Optional.of(new Plan(units, plants, join(base.injectedMw(), one.injectedMw(), other.injectedMw())))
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
}
