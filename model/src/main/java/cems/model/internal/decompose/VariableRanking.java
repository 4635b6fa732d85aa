package cems.model.internal.decompose;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.Instance;
import cems.model.internal.search.Dispatched;
import cems.model.internal.thermal.UnitSubproblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Ranks a plan's commitments by how little the prices must change before a unit would rather do otherwise. Subproblems are
 * solved at prices with ever more random error, so each alternative is a whole, feasible spell, and each ranking is new.
 */
final class VariableRanking {
    private static final int LEVELS = 16;

    private static final double LEAST_ERROR = 0.005;
    private static final double MOST_ERROR = 1;

    /** The dispatch's own prices make up one trial, whose changes are spread over this many levels. */
    private static final int DISPATCH_LEVELS = 8;

    /** By unit and hour: the level of error at which the commitment first changed, plus a tie-break for the unit. */
    final double[][] rank;

    VariableRanking(
            Instance instance,
            Dispatched plan,
            Multipliers multipliers,
            SolverThreads workers,
            SplittableRandom random) {
        List<Multipliers> trials = new ArrayList<>();
        Multipliers dispatchPrices = plan.prices().orElse(multipliers);
        for (int level = 0; level < LEVELS; level++) {
            double error = level == 0 ? 0 : LEAST_ERROR * Math.pow(MOST_ERROR / LEAST_ERROR, level / (LEVELS - 1.0));
            trials.add(level == 1 ? dispatchPrices : disturbed(instance, multipliers, error, random));
        }
        double[] ties = random.doubles(instance.units()).toArray();
        rank = new double[instance.units()][];
        workers.forEach(instance.units(), g -> {
            boolean[] on = plan.plan().units().get(g).on();
            UnitSubproblem subproblem = instance.unit(g).subproblem();
            rank[g] = new double[on.length];
            Arrays.fill(rank[g], LEVELS + ties[g]);
            for (int level = LEVELS - 1; level >= 0; level--) {
                subproblem.solve(trials.get(level).pricesAt(instance.unit(g).bus()));
                boolean[] wanted = subproblem.plan().on();
                for (int t = 0; t < on.length; t++) {
                    rank[g][t] = wanted[t] == on[t] ? rank[g][t] : level + ties[g] * (level == 1 ? DISPATCH_LEVELS : 1);
                }
            }
        });
    }

    /** Prices with an error that lasts for hours or days. */
    private static Multipliers disturbed(
            Instance instance, Multipliers multipliers, double error, SplittableRandom random) {
        Coupling coupling = multipliers.coupling;
        double[] prices = multipliers.values;
        double typical = instance.coupling
                .rows(Kind.BALANCE)
                .mapToDouble(row -> Math.abs(prices[row]))
                .average()
                .orElse(0);
        double memory = 1 - 1 / (2 * Math.pow(30, random.nextDouble()));
        double[] result = prices.clone();
        double noise = random.nextGaussian();
        for (int t = 0; t < instance.hours; t++) {
            noise = memory * noise + Math.sqrt(1 - memory * memory) * random.nextGaussian();
            for (int island = 0; island < coupling.islands; island++) {
                int row = coupling.balanceRow(island, t);
                result[row] += error * noise * (typical + Math.abs(prices[row])) / 2;
            }
        }
        Map<Integer, Double> byCorridor = new HashMap<>();
        for (int row = coupling.firstFlowRow(0); row < result.length; row++) {
            result[row] *= Math.exp(
                    error * byCorridor.computeIfAbsent(coupling.get(row).place(), corridor -> random.nextGaussian()));
        }
        return new Multipliers(coupling, result);
    }
}
