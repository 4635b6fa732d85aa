package cems.model.internal.branch;

import cems.model.Case;
import cems.model.SolveOptions;
import cems.model.internal.branch.BranchingRule.Candidate;
import cems.model.internal.decompose.Decomposition;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.instance.Instance;
import cems.model.internal.search.Search;
import java.util.List;

/**
 * The bounds of a search that has no incumbent, so that no schedule's cost can hide a false one.
 *
 * @param tree the lowest bound of the leaves, with cuts at every node
 */
public record TreeBounds(double lagrangian, double cutRoot, double tree) {
    private static final int CUT_ROUNDS = 4;
    private static final int DEPTH = 2;
    private static final int ROUNDS = 20;

    /** For a case with no network. */
    public static TreeBounds of(Case problem) {
        Search search = new Search(new Instance(problem), SolveOptions.defaults(), System.nanoTime());
        Decomposition relaxation = new Decomposition(search, SolverThreads.ALONE);
        relaxation.relax();
        NodeSolver solver = new NodeSolver(search);
        Node root = solver.root(relaxation.multipliers(), SolverThreads.ALONE);
        double lagrangian = root.bound();
        for (int round = 0; round < CUT_ROUNDS; round++) {
            root = cut(solver, root);
        }
        BranchingRule rule = new BranchingRule(problem.units(), problem.hours());
        return new TreeBounds(lagrangian, root.bound(), lowestLeaf(solver, rule, root, DEPTH));
    }

    private static double lowestLeaf(NodeSolver solver, BranchingRule rule, Node node, int depth) {
        List<Candidate> candidates = rule.candidates(node, 1, 1);
        if (depth == 0 || candidates.isEmpty()) {
            return node.bound();
        }
        return Math.min(
                lowestLeaf(solver, rule, cut(solver, candidates.get(0).child(node, false)), depth - 1),
                lowestLeaf(solver, rule, cut(solver, candidates.get(0).child(node, true)), depth - 1));
    }

    private static Node cut(NodeSolver solver, Node node) {
        Node relaxed = solver.relax(node, ROUNDS, SolverThreads.ALONE);
        return solver.relax(solver.cut(relaxed, SolverThreads.ALONE), ROUNDS, SolverThreads.ALONE);
    }
}
