package cems.model.internal.decompose;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Case;
import cems.model.Method;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.search.Dispatch;
import cems.model.internal.solve.SyntheticFleet;
import cems.model.internal.thermal.UnitLimits;
import cems.model.internal.thermal.UnitPlan;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnnealingTest {
    @Test
    void fromEverythingOnItFindsWhatTheMilpProvesWhereRampsAreFree() {
        for (int seed = 0; seed < 6; seed++) {
            Case slow = SyntheticFleet.of(seed, 5, 16).build();
            Case problem = slow.toBuilder()
                    .units(slow.units().stream()
                            .map(unit -> unit.toBuilder()
                                    .rampUpMwPerHour(1000)
                                    .rampDownMwPerHour(1000)
                                    .build())
                            .toList())
                    .build();
            double optimum = Solver.solve(
                            problem,
                            SolveOptions.defaults().withMethod(Method.MILP).withGap(0))
                    .orElseThrow()
                    .totals()
                    .objective();
            Instance instance = new Instance(problem);
            Plan allOn = new Plan(
                    instance.thermal.stream()
                            .map(unit -> unit.limits)
                            .map(AnnealingTest::alwaysOn)
                            .toList(),
                    List.of());
            SplittableRandom random = new SplittableRandom(seed);

            double best = Double.POSITIVE_INFINITY;
            for (int attempt = 0; attempt < 4; attempt++) {
                List<boolean[]> found = new Annealing(instance, allOn, random).run(0.02 * optimum, () -> false);
                assertTrue(IntStream.range(0, 5)
                        .allMatch(g -> instance.unit(g).limits.allows(found.get(g))));
                best = Math.min(
                        best,
                        Dispatch.of(instance, found, List.of(), () -> false)
                                .orElseThrow()
                                .cost());
            }

            assertEquals(optimum, best, 0.002 * optimum, "seed " + seed);
        }
    }

    private static UnitPlan alwaysOn(UnitLimits limits) {
        boolean[] on = new boolean[limits.span];
        Arrays.fill(on, true);
        return new UnitPlan(on, new double[limits.hours]);
    }
}
