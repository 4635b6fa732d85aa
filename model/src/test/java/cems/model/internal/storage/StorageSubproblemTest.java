package cems.model.internal.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Storage;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.highs.Answer;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import cems.model.internal.solve.SyntheticFleet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StorageSubproblemTest {
    private static final int HOURS = 18;

    @Test
    void bothFindTheSameOptimumAtPricesThatAreOftenNegativeAndWithDirectionsPinned() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Storage plant = plant(random).holdingReserve(seed % 4 * 0.5);
            Instance instance = new Instance(SyntheticFleet.of(0, 1, HOURS)
                    .storage(List.of(plant))
                    .reserve(random.doubles(HOURS, 1, 2).toArray(), 0)
                    .build());
            StorageSubproblem program = new StoragePlant(instance.problem, 0, instance.products).subproblem();
            // Wind that sets the price does so for hours on end, so ties are the usual case.
            double[] prices = random.doubles(HOURS, -90, 60)
                    .map(price -> Math.max(-35, price))
                    .toArray();
            double[] reservePrices = random.doubles(HOURS, -30, 60)
                    .map(price -> Math.max(0, price))
                    .toArray();
            double[] both = DoubleStream.concat(Arrays.stream(prices), Arrays.stream(reservePrices))
                    .toArray();
            double best = milp(instance, Freedom.everything(), prices, reservePrices);

            assertEquals(Double.isFinite(best), program.isFeasible(), "seed " + seed);
            if (program.isFeasible()) {
                assertEquals(best, program.solve(both), 0.01, "seed " + seed);
                if (plant.reserveHours() == 0) {
                    assertEquals(
                            best,
                            netCost(plant, program.bestPlan(prices, new double[HOURS]), prices),
                            0.01,
                            "seed " + seed);
                }
                EnergyPlan other =
                        program.bestPlan(random.doubles(HOURS, -50, 50).toArray(), reservePrices);
                Directed directed = new Directed(Plan.of(List.of(), List.of(other)), random.nextInt());
                IntStream.range(0, HOURS).filter(directed::has).forEach(t -> program.pin(t, other.charges(t)));
                assertEquals(
                        milp(instance, directed, prices, reservePrices),
                        program.solve(both),
                        0.01,
                        "pinned, seed " + seed);
            }
        }
    }

    /** A plant that keeps a plan's direction in the hours whose bit is set. */
    private record Directed(Plan plan, int hourBits) implements Freedom {
        boolean has(int hour) {
            return (hourBits >> hour & 1) == 1;
        }

        @Override
        public boolean commitment(int unit, int hour) {
            return true;
        }

        @Override
        public boolean output(int unit, int hour) {
            return true;
        }

        @Override
        public PlantMode plant(int plant, int hour) {
            return has(hour) ? PlantMode.DIRECTED : PlantMode.EITHER;
        }
    }

    private static Storage plant(SplittableRandom random) {
        double energy = 50 * random.nextInt(0, 12);
        double least = random.nextDouble() * energy;
        return new Storage(
                "s",
                50 * random.nextInt(4),
                50 * random.nextInt(4),
                energy,
                random.nextDouble(0.7, 1),
                random.nextBoolean() ? 1 : 0.9,
                energy * random.nextInt(3) / 2,
                least,
                random.nextBoolean() ? least : energy);
    }

    private static double netCost(Storage plant, EnergyPlan plan, double[] prices) {
        double stored = plant.initialMwh();
        double cost = 0;
        for (int t = 0; t < HOURS; t++) {
            assertFalse(plan.doesBoth(t));
            assertTrue(
                    plan.chargeMw()[t] < plant.chargeMw() + 1e-5 && plan.dischargeMw()[t] < plant.dischargeMw() + 1e-5);
            stored +=
                    plan.chargeMw()[t] * plant.chargeEfficiency() - plan.dischargeMw()[t] / plant.dischargeEfficiency();
            assertTrue(stored > -1e-5 && stored < plant.energyMwh() + 1e-5);
            cost += prices[t] * (plan.chargeMw()[t] - plan.dischargeMw()[t]);
        }
        assertTrue(stored > plant.finalMinMwh() - 1e-5 && stored < plant.finalMaxMwh() + 1e-5);
        return cost;
    }

    private static double milp(Instance instance, Freedom freedom, double[] prices, double[] reservePrices) {
        LinearModel model = new LinearModel();
        CouplingRows coupling = new CouplingRows(instance.problem, instance.coupling);
        instance.plants.get(0).addRows(model, 0, freedom, coupling);
        for (int t = 0; t < HOURS; t++) {
            model.cost(-prices[t], coupling.plants(0, t));
        }
        for (int column = 0; column < model.columns().size(); column++) {
            Name name = model.columns().get(column).name();
            if (name.family().equals("reserve")) {
                model.cost(-reservePrices[name.hour()], Sum.of(new Var(column, 0)));
            }
        }
        Answer answer = Highs.solve(new Job(model, () -> false).option("mip_rel_gap", 0));
        return answer.status() == Answer.Status.INFEASIBLE ? Double.POSITIVE_INFINITY : answer.bound();
    }
}
