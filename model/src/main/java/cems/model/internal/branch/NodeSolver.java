package cems.model.internal.branch;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Resource;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.search.Search;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Relaxes and cuts nodes. Several threads may use it at once. */
final class NodeSolver {
    /** Enough rounds to tell a good branch from a poor one. */
    static final int TRIAL_ROUNDS = 12;

    static final int FULL_ROUNDS = 50;

    private static final int LEAST_ROUNDS = 3;

    /** A relaxation ends when it expects to close less than this share of the node's gap. */
    private static final double CONVERGED = 0.002;

    /** The same while its steps are still growing. */
    private static final double CONVERGED_WHILE_SPEEDING_UP = 0.0001;

    private final Search search;
    private final Instance instance;
    private final BoundedSlacks slacks;
    private final Queue<List<Subproblem>> idle = new ConcurrentLinkedQueue<>();

    NodeSolver(Search search) {
        this.search = search;
        instance = search.instance;
        slacks = new BoundedSlacks(instance.coupling);
    }

    /** The whole case, at the multipliers of its Lagrangian relaxation. */
    Node root(Multipliers multipliers, SolverThreads workers) {
        Node bare = new Node(
                Double.NEGATIVE_INFINITY,
                List.of(),
                multipliers.values,
                Collections.nCopies(instance.resources.size(), List.of()),
                new double[slacks.count()]);
        return relax(forPinning(bare, workers).node(), FULL_ROUNDS, workers);
    }

    /** The node with the cuts that its convex combination breaks, and without those that have no price. */
    Node cut(Node node, SolverThreads workers) {
        return node.withoutIdleCuts().with(CuttingPlanes.brokenBy(node, instance, slacks, workers));
    }

    /** Raises a node's bound until it reaches the cutoff, or converges. */
    Node relax(Node node, int mostRounds, SolverThreads workers) {
        List<Subproblem> subproblems = Objects.requireNonNullElseGet(idle.poll(), this::subproblems);
        NodeBundle bundle = new NodeBundle(instance, slacks, node, subproblems, workers);
        double cutoff = search.cutoff();
        double gap = Double.isInfinite(cutoff)
                ? 0
                : Math.max(cutoff - node.bound(), (search.objective() - node.bound()) / 2);
        for (int round = 0; round < mostRounds && bundle.value() < cutoff && !search.isCutShort(); round++) {
            double share = bundle.isSpeedingUp() ? CONVERGED_WHILE_SPEEDING_UP : CONVERGED;
            if (round >= LEAST_ROUNDS && bundle.hasConverged(share * gap)) {
                break;
            }
            bundle.round();
        }
        bundle.solveMaster();
        idle.add(subproblems);
        return bundle.node();
    }

    /** A node's bundle method with subproblems of its own, which a dive may pin. */
    NodeBundle forPinning(Node node, SolverThreads workers) {
        return new NodeBundle(instance, slacks, node, subproblems(), workers).evaluated();
    }

    private List<Subproblem> subproblems() {
        return instance.resources.stream().map(Resource::subproblem).toList();
    }
}
