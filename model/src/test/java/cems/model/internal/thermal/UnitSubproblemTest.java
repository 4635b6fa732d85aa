package cems.model.internal.thermal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Case;
import cems.model.InitialState;
import cems.model.Unit;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.highs.Answer;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.Instance;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.milp.Freedom;
import cems.model.internal.solve.SyntheticFleet;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bound rests on the unit subproblem's pruning, which only horizons beyond brute force put to work. */
class UnitSubproblemTest {
    private static final int HOURS = 40;

    @Test
    void bothFindTheSameOptimumAtGivenPrices() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Instance instance = new Instance(oneUnit(random));
            double[] prices = prices(instance, random);
            UnitSubproblem program = instance.unit(0).subproblem();

            double best = program.solve(prices);

            assertEquals(milp(instance, prices), best, 0.01, "seed " + seed);
            if (Double.isFinite(best)) {
                double[] supply = new double[prices.length];
                double cost = program.supply(supply);
                double revenue = IntStream.range(0, prices.length)
                        .mapToDouble(row -> prices[row] * supply[row])
                        .sum();
                assertEquals(best, cost - revenue, 1e-4, "the plan of seed " + seed);
                assertTrue(instance.unit(0).limits.allows(program.plan().on()), "the plan of seed " + seed);
            }
        }
    }

    private static Case oneUnit(SplittableRandom random) {
        Unit.Builder unit = SyntheticFleet.unit("u", random);
        double min = unit.build().minMw();
        double max = unit.build().maxMw();
        unit.initialState(List.of(
                        new InitialState.Free(),
                        new InitialState.Off(random.nextInt(1, 12)),
                        new InitialState.On(random.nextInt(1, 9), random.nextDouble(min, max)))
                .get(random.nextInt(3)));
        if (random.nextBoolean()) {
            unit.startupLimitMw(random.nextDouble(min, max)).shutdownLimitMw(random.nextDouble(min, max));
        }
        double[] reserve = new double[HOURS];
        Arrays.fill(reserve, random.nextInt(2));
        int outage = random.nextInt(HOURS / 2);
        int mustRun = random.nextInt(HOURS / 2 + 4, HOURS);
        return Case.builder(LocalDateTime.of(2017, 1, 1, 0, 0), new double[HOURS])
                .units(List.of(unit.build()))
                .reserve(reserve, 100)
                .limit("u", outage, outage + random.nextInt(4), random.nextBoolean() ? 0 : random.nextDouble(min, max))
                .mustRun("u", mustRun, mustRun + random.nextInt(2))
                .build();
    }

    private static double[] prices(Instance instance, SplittableRandom random) {
        double[] prices = new double[instance.coupling.size()];
        double period = random.nextDouble(1, 4);
        Arrays.setAll(
                prices,
                row -> row < HOURS
                        ? 25 + 25 * Math.sin(row / period) + 10 * random.nextGaussian()
                        : Math.max(0, 8 * random.nextGaussian()));
        return prices;
    }

    private static double milp(Instance instance, double[] prices) {
        LinearModel model = new LinearModel();
        CouplingRows coupling = new CouplingRows(instance.problem, instance.coupling);
        UnitVariables unit = instance.unit(0).addRows(model, Freedom.everything(), coupling);
        for (int t = 0; t < HOURS; t++) {
            model.cost(-prices[t], coupling.thermal(0, t));
            model.cost(
                    instance.products.hasReserve ? -prices[instance.products.reserve(t)] : 0, Sum.of(unit.reserve[t]));
        }
        Answer answer = Highs.solve(new Job(model, () -> false).option("mip_rel_gap", 0));
        return answer.status() == Answer.Status.INFEASIBLE ? Double.POSITIVE_INFINITY : answer.bound();
    }
}
