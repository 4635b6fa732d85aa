package cems.model.internal.hydro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Hydro;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import cems.model.internal.solve.SyntheticFleet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HydroSubproblemTest {
    private static final int HOURS = 24;

    @Test
    void findsTheOptimumOfThePlantsOwnLp() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 100); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double capacity = 40 * random.nextInt(5);
            Hydro plant = seed % 3 == 0
                    ? Hydro.ofBudgets(
                            "h", 30, List.of(new Hydro.Budget(10, random.nextInt(50, 400)), new Hydro.Budget(14, 150)))
                    : Hydro.ofInflow(
                            "h",
                            30,
                            random.doubles(HOURS, 4, 45).toArray(),
                            new Hydro.Reservoir(capacity, capacity / 2, capacity * random.nextDouble()));
            Instance instance = new Instance(SyntheticFleet.of(0, 1, HOURS)
                    .hydro(List.of(plant.withMinimum(random.doubles(HOURS, 0, 4).toArray())))
                    .build());
            double[] prices =
                    random.ints(HOURS, -2, 6).mapToDouble(step -> 10 * step).toArray();
            EnergyLimited resource = instance.plants.get(0);
            LinearModel model = new LinearModel();
            Var[] output = resource.addRows(
                            model, 0, Freedom.everything(), new CouplingRows(instance.problem, instance.coupling))
                    .discharge();
            IntStream.range(0, HOURS).forEach(t -> model.cost(-prices[t], Sum.of(output[t])));
            Subproblem subproblem = resource.subproblem();

            assertEquals(
                    Highs.solve(new Job(model, () -> false)).bound(), subproblem.solve(prices), 1e-4, "seed " + seed);
            double[] supplied = new double[HOURS];
            subproblem.supply(supplied);
            assertTrue(resource.allows(new EnergyPlan(new double[HOURS], supplied)), "seed " + seed);
        }
    }
}
