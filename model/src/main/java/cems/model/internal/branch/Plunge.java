package cems.model.internal.branch;

import cems.model.internal.branch.BranchingRule.Candidate;
import cems.model.internal.decompose.Dive;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Looks for a schedule below a node. It goes depth first, always into the child with the lower bound, and then dives.
 * It adds nothing to the tree, so it proves nothing.
 */
record Plunge(Search search, NodeSolver solver, BranchingRule rule) {
    private static final int CANDIDATES = 2;

    Optional<Dispatched> from(Node start, int mostDepth, SplittableRandom chance) {
        SolverThreads alone = SolverThreads.ALONE;
        Node node = start;
        for (int depth = 0; depth < mostDepth && node.bound() < search.cutoff() && !search.isCutShort(); depth++) {
            List<Candidate> candidates = rule.candidates(node, CANDIDATES, CANDIDATES);
            if (rule.hasWholeCounts(candidates)) {
                break;
            }
            Candidate next = candidates.get(chance.nextInt(candidates.size()));
            Node down = solver.relax(next.child(node, false), NodeSolver.TRIAL_ROUNDS, alone);
            Node up = solver.relax(next.child(node, true), NodeSolver.TRIAL_ROUNDS, alone);
            node = down.bound() < up.bound() ? down : up;
        }
        return Dive.careful(search, solver.forPinning(node, alone), chance).run();
    }
}
