package cems.model.internal.branch;

import cems.model.internal.branch.Node.Solved;
import cems.model.internal.branch.Node.Weighted;
import cems.model.internal.decompose.Bundle;
import cems.model.internal.decompose.ColumnPool;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.decompose.StepSizes;
import cems.model.internal.decompose.UnitPool;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.thermal.UnitSubproblem;
import java.util.ArrayList;
import java.util.List;

/**
 * Raises a node's bound by the proximal bundle method. Every schedule of the node keeps its inequalities, so the dual
 * function is a bound on it at any multipliers of theirs that are not negative.
 */
final class NodeBundle implements Bundle {
    private static final int SWEEPS = 40;

    /** The master need only be solved to this share of the increase that it last predicted. */
    private static final double MASTER_TOLERANCE = 0.1;

    private final Node node;
    private final SolverThreads workers;
    private final List<UnitPool> units = new ArrayList<>();
    private final List<ColumnPool> pools = new ArrayList<>();
    private final double[] centre;
    private final StepSizes steps;
    private final NodeMaster master;
    private double value;
    private double gain;
    private double predictedIncrease = Double.POSITIVE_INFINITY;

    /** Goes on from a node's state. Nothing else may use the subproblems, one for each resource, meanwhile. */
    NodeBundle(
            Instance instance, BoundedSlacks slacks, Node node, List<Subproblem> subproblems, SolverThreads workers) {
        this.node = node;
        this.workers = workers;
        for (int g = 0; g < instance.units(); g++) {
            units.add(new NodeUnitPool(instance, g, (UnitSubproblem) subproblems.get(g), node));
        }
        pools.addAll(units);
        for (int p = 0; p < instance.plants.size(); p++) {
            pools.add(new NodePlantPool(instance, p, subproblems.get(instance.units() + p), node));
        }
        centre = node.multipliers().clone();
        steps = StepSizes.withInequalities(instance, node.inequalities().size());
        master = new NodeMaster(slacks, node, instance.coupling.violationPrice, centre, steps.step);
        value = node.bound();
    }

    /** Solves every subproblem at the centre, as is needed where a node has no columns yet, and before pinning. */
    NodeBundle evaluated() {
        moveTo(centre, evaluate(centre));
        return this;
    }

    /** The node as it now stands, without the columns that have been idle for long. */
    Node node() {
        List<List<Weighted>> columns = pools.stream()
                .map(pool -> pool.columns.stream()
                        .filter(column -> column.weight > 0 || column.idleRounds < 2)
                        .map(column -> new Weighted(new Solved(column.cost, column.supply, column.on), column.weight))
                        .toList())
                .toList();
        return new Node(value, node.inequalities(), centre, columns, master.slackMw);
    }

    /** Whether the last step gained most of what was predicted, so that a longer one may gain far more. */
    boolean isSpeedingUp() {
        return gain > predictedIncrease / 2;
    }

    @Override
    public List<UnitPool> units() {
        return units;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public boolean hasConverged(double increase) {
        return predictedIncrease <= increase;
    }

    @Override
    public void round() {
        solveMaster();
        double[] trial = master.multipliers;
        double reached = evaluate(trial);
        gain = reached - value;
        predictedIncrease = gain + master.slackRegret(trial);
        for (ColumnPool pool : pools) {
            predictedIncrease += pool.regret;
        }
        if (gain > 0) {
            steps.afterSeriousStep(centre, trial, gain / predictedIncrease);
            moveTo(trial, reached);
        } else {
            steps.afterNullStep();
        }
    }

    @Override
    public void solveMaster() {
        master.solve(pools, SWEEPS, Double.isFinite(predictedIncrease) ? MASTER_TOLERANCE * predictedIncrease : 0);
    }

    @Override
    public void revalue(ColumnPool pool) {
        pool.generate(centre);
        value += pool.best - pool.bestAtCentre;
        pool.bestAtCentre = pool.best;
    }

    private double evaluate(double[] prices) {
        workers.forEach(pools.size(), resource -> pools.get(resource).generate(prices));
        double total = master.boundTerms(prices);
        for (ColumnPool pool : pools) {
            total += pool.best;
        }
        return total;
    }

    private void moveTo(double[] evaluated, double bound) {
        value = bound;
        System.arraycopy(evaluated, 0, centre, 0, centre.length);
        pools.forEach(pool -> pool.bestAtCentre = pool.best);
    }
}
