package cems.model.internal.literal;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.StartTier;
import cems.model.Unit;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;

/** A generator's terms of the objective (1), with equations 9 to 12, 19 and 20. */
final class CostEquations {
    private CostEquations() {}

    static void add(LinearModel model, Case problem, int index, PaperUnit g, int t) {
        Unit unit = g.unit;
        double a = unit.fuelCurve().segments().get(0).mmbtuPerMwh();
        Sum fuel = new Sum()
                .add(unit.fuelCurve().noLoadMmbtuPerHour() + a * unit.minMw(), g.z(t))
                .add(a, g.above(t));
        model.cost(problem.fuelPricePerMmbtu(index, t), fuel);

        for (Pollutant pollutant : Pollutant.values()) {
            Var emitted = model.continuous(
                    g.name("emis_" + pollutant, t), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            model.equal(
                    g.name("eq10to12_" + pollutant, t),
                    Sum.of(emitted).add(-unit.emissionsPerMmbtu().of(pollutant), fuel),
                    0);
            model.cost(problem.emissionPrice(pollutant), Sum.of(emitted));
        }

        double hot = startCost(problem, index, t, unit.startTiers().get(0));
        Var sc = model.continuous(g.name("sc", t), 0, Double.POSITIVE_INFINITY);
        Sum excess = Sum.of(sc).add(-hot, g.w(t, 1));
        if (unit.startTiers().size() == 1) {
            model.atLeast(g.name("eq9", t), excess, 0);
        } else {
            StartTier cold = unit.startTiers().get(1);
            // The difference of the two costs is the hot start's times R.
            excess.add(-(startCost(problem, index, t, cold) - hot), coldStart(model, g, t, cold.afterHoursOff()));
            model.atLeast(g.name("eq19", t), excess, 0);
        }
        model.cost(1, Sum.of(sc));
    }

    /** Equation 20, with M = 1, which is enough. Returns k. */
    private static Var coldStart(LinearModel model, PaperUnit g, int t, int omega) {
        Var k = model.binary(g.name("k", t));
        Sum row = Sum.of(k).add(-1, g.w(t, 1));
        for (int tau = t - omega; tau < t; tau++) {
            row.add(-1, g.o(tau));
        }
        model.atLeast(g.name("eq20", t), row, -1 - (omega - 1));
        return k;
    }

    private static double startCost(Case problem, int index, int t, StartTier tier) {
        double cost = problem.startupFuelPricePerMmbtu(index, t) * tier.fuelMmbtu();
        for (Pollutant pollutant : Pollutant.values()) {
            cost += problem.emissionPrice(pollutant) * tier.emissions().of(pollutant);
        }
        return cost;
    }
}
