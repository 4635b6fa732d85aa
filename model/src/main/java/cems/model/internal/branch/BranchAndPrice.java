package cems.model.internal.branch;

import cems.model.internal.branch.BranchingRule.Candidate;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.search.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * Cuts the root's Lagrangian relaxation, and then branches on it, the node with the lowest bound first. The open and
 * the closed nodes together hold every schedule, so the lowest of their bounds holds for the case.
 */
public final class BranchAndPrice {
    private static final int MOST_CUT_ROUNDS = 30;

    /** Cutting ends when a round closes less than this share of the gap. */
    private static final double WORTH_CUTTING = 0.01;

    /** Strong branching tries this many counts that have pseudo-costs, and as many that have none. */
    private static final int CANDIDATES = 2;

    /** The first branches shape the whole tree, so they try more. */
    private static final int FIRST_NODES = 3;

    private static final int UNTRIED_AT_FIRST_NODES = 12;
    private static final int NODES_BETWEEN_PLUNGES = 10;

    /** A plunge goes through nodes of this many unit-hours in all. */
    private static final int PLUNGE_BUDGET = 80_000;

    /** Open nodes that come to this many unit-hours fill a few hundred MB. */
    private static final long MOST_OPEN_UNIT_HOURS = 15_000_000;

    private final Search search;
    private final SolverThreads workers;
    private final long unitHours;
    private final NodeSolver solver;
    private final BranchingRule rule;
    private final SplittableRandom random;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    private double lowestClosed = Double.POSITIVE_INFINITY;
    private int branched;

    /** Begins at the multipliers of a Lagrangian relaxation. The search must have units, an incumbent and no network. */
    public BranchAndPrice(Search search, Multipliers multipliers, SolverThreads workers) {
        this.search = search;
        this.workers = workers;
        unitHours = (long) search.instance.units() * search.instance.hours;
        solver = new NodeSolver(search);
        rule = new BranchingRule(search.instance.problem.units(), search.instance.hours);
        random = new SplittableRandom(search.options.seed());
        open.add(solver.root(multipliers, workers));
    }

    /** Adds cuts to the root while they pay. This comes before any branching. */
    public void cut() {
        boolean pays = true;
        for (int round = 0; round < MOST_CUT_ROUNDS && pays && !search.isOver(); round++) {
            Node before = open.remove();
            Node after = solver.relax(solver.cut(before, workers), NodeSolver.FULL_ROUNDS, workers);
            pays = after.bound() - before.bound() > WORTH_CUTTING * (search.objective() - before.bound());
            open.add(after);
            raiseBound();
        }
    }

    /** Dives from the root once on each thread. This too comes before any branching. */
    public void dive() {
        plunge(open.element(), 0);
    }

    /** Whether more branching could raise the bound. */
    public boolean canBranch() {
        return !search.isOver()
                && !open.isEmpty()
                && open.element().bound() < lowestClosed
                && open.size() * unitHours < MOST_OPEN_UNIT_HOURS;
    }

    /** Branches on up to so many more nodes. */
    public void branch(int nodes) {
        for (int i = 0; i < nodes && canBranch(); i++) {
            Node node = open.remove();
            List<Candidate> candidates =
                    rule.candidates(node, CANDIDATES, ++branched <= FIRST_NODES ? UNTRIED_AT_FIRST_NODES : CANDIDATES);
            if (candidates.isEmpty() || branched % NODES_BETWEEN_PLUNGES == 0) {
                plunge(node, (int) (PLUNGE_BUDGET / unitHours));
            }
            if (candidates.isEmpty()) {
                close(node);
            } else {
                workers.map(strongest(node, candidates), this::finish).forEach(this::keep);
            }
            raiseBound();
        }
    }

    /** Strong branching: the children of the candidate that raises both their bounds most. */
    private List<Node> strongest(Node node, List<Candidate> candidates) {
        List<Node> children = new ArrayList<>();
        candidates.forEach(each -> children.addAll(List.of(each.child(node, false), each.child(node, true))));
        List<Node> tried =
                workers.map(children, child -> solver.relax(child, NodeSolver.TRIAL_ROUNDS, SolverThreads.ALONE));
        // A child that gains nothing must not hide what its sibling gains.
        double least = 0.002 * (search.cutoff() - node.bound());
        List<Node> best = tried.subList(0, 2);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < candidates.size(); i++) {
            List<Node> pair = tried.subList(2 * i, 2 * i + 2);
            double down = Math.min(pair.get(0).bound(), search.objective()) - node.bound();
            double up = Math.min(pair.get(1).bound(), search.objective()) - node.bound();
            rule.learn(candidates.get(i), down, up);
            double closed =
                    pair.stream().filter(this::isCutOff).mapToDouble(child -> 1).sum();
            double score = (down + least) * (up + least) * Math.pow(4, closed * closed);
            if (score > bestScore) {
                bestScore = score;
                best = pair;
            }
        }
        return best;
    }

    private Node finish(Node child) {
        SolverThreads alone = SolverThreads.ALONE;
        return isCutOff(child) ? child : solver.relax(solver.cut(child, alone), NodeSolver.FULL_ROUNDS, alone);
    }

    private void plunge(Node node, int mostDepth) {
        Plunge plunge = new Plunge(search, solver, rule);
        workers.attempt(random, chance -> plunge.from(node, mostDepth, chance))
                .forEach(found -> found.ifPresent(search::offer));
    }

    private boolean isCutOff(Node node) {
        return node.bound() >= search.cutoff();
    }

    private void keep(Node node) {
        if (isCutOff(node)) {
            close(node);
        } else {
            open.add(node);
        }
    }

    private void close(Node node) {
        lowestClosed = Math.min(lowestClosed, node.bound());
    }

    private void raiseBound() {
        double lowestOpen =
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound();
        search.raiseBound(Math.min(Math.min(lowestOpen, lowestClosed), search.objective()));
    }
}
