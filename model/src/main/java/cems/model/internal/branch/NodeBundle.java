package cems.model.internal.branch;

import cems.model.internal.branch.Node.Solved;
import cems.model.internal.branch.Node.Weighted;
import cems.model.internal.decompose.Bundle;
import cems.model.internal.decompose.ColumnPool;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.decompose.StepSizes;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.thermal.UnitSubproblem;
import java.util.List;

/**
 * Raises a node's bound by the proximal bundle method. Every schedule of the node keeps its inequalities, so the dual
 * function is a bound on it at any multipliers of theirs that are not negative.
 */
final class NodeBundle extends Bundle {
    private final Node node;
    private final SolverThreads workers;
    private final double[] centre;
    private final StepSizes steps;
    private final NodeMaster master;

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
            plants.add(new NodePlantPool(instance, p, subproblems.get(instance.units() + p), node));
        }
        pools.addAll(plants);
        centre = node.multipliers().clone();
        steps = StepSizes.withInequalities(instance, node.inequalities().size());
        master = new NodeMaster(slacks, node, instance.coupling.violationPrice, centre, steps.step);
        value = node.bound();
    }

    /** Solves every subproblem at the centre, as is needed where a node has no columns yet, and before pinning. */
    NodeBundle evaluated() {
        centreOnLast(evaluate(centre));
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

    @Override
    public void round() {
        solveMaster();
        double[] trial = master.multipliers;
        double reached = evaluate(trial);
        step(centre, trial, reached, master.slackRegret(trial), steps);
    }

    @Override
    public void solveMaster() {
        master.solve(pools, SWEEPS, masterTolerance());
    }

    @Override
    protected double[] pricesAtCentre(ColumnPool pool) {
        return centre;
    }

    private double evaluate(double[] prices) {
        workers.forEach(pools.size(), resource -> pools.get(resource).generate(prices));
        return plusSubproblems(master.boundTerms(prices));
    }
}
