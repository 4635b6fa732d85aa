package cems.model.internal.decompose;

import cems.model.internal.search.Search;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Branch and price on a network, where no unit stands in for another, and a few large ones that are partly on hold most of
 * the gap. Each branch pins one commitment both ways. The leaves together hold every schedule, so the lowest of their
 * bounds holds for the case.
 */
final class CommitmentBranching {
    private static final int MOST_ROUNDS = 20;

    /** A node is solved once the predicted increase is less than this share of the gap asked for. */
    private static final double CONVERGED = 0.01;

    private static final int BRANCHES_BETWEEN_DIVES = 5;
    private static final int DIVES_IN_A_TURN = 2;

    /** Branching ends when a turn closes less than this share of what is left to close. */
    private static final double WORTHWHILE = 0.1;

    /** Leaves that come to this many unit-hours fill about a GB. */
    private static final long MOST_UNIT_HOURS = 3_000_000;

    private static final double WHOLE = 1e-3;

    private record Commitment(int unit, int hour, double score) {}

    private final Search search;
    private final SolverThreads workers;
    private final PriorityQueue<ProximalBundle> leaves =
            new PriorityQueue<>(Comparator.comparingDouble(ProximalBundle::value));

    private CommitmentBranching(Search search, SolverThreads workers) {
        this.search = search;
        this.workers = workers;
    }

    /** Branches from the root's relaxation while that pays. The search must have an incumbent. */
    static void run(Search search, ProximalBundle root, SolverThreads workers) {
        CommitmentBranching tree = new CommitmentBranching(search, workers);
        tree.leaves.add(root);
        double before = Double.POSITIVE_INFINITY;
        while (tree.excess() < (1 - WORTHWHILE) * before) {
            before = tree.excess();
            for (int dive = 0; dive < DIVES_IN_A_TURN; dive++) {
                if (!tree.branchAndDive()) {
                    return;
                }
            }
        }
    }

    private double excess() {
        return search.gap() - search.options.gap();
    }

    /** Says whether there is more to do. */
    private boolean branchAndDive() {
        for (int i = 0; i < BRANCHES_BETWEEN_DIVES; i++) {
            if (search.isOver()
                    || (long) leaves.size() * search.instance.units() * search.instance.hours > MOST_UNIT_HOURS) {
                return false;
            }
            Optional<Commitment> choice = choose(leaves.element());
            if (choice.isEmpty()) {
                dive();
                return false;
            }
            ProximalBundle parent = leaves.remove();
            leaves.addAll(workers.map(List.of(false, true), on -> child(parent, choice.get(), on)));
            search.raiseBound(Math.min(leaves.element().value(), search.objective()));
        }
        if (!search.isOver()) {
            dive();
        }
        return true;
    }

    /** The unit with the most fractional capacity, in the middle of its fractional hours. */
    private static Optional<Commitment> choose(ProximalBundle node) {
        return IntStream.range(0, node.units().size())
                .mapToObj(g -> middle(g, node.units().get(g)))
                .filter(each -> each.score() > 0)
                .max(Comparator.comparingDouble(Commitment::score));
    }

    private static Commitment middle(int g, UnitPool unit) {
        double[] share = unit.onShare();
        double[] soFar = new double[share.length];
        double total = 0;
        for (int t = 0; t < share.length; t++) {
            double fraction = Math.min(share[t], 1 - share[t]);
            total += fraction > WHOLE ? fraction : 0;
            soFar[t] = total;
        }
        int hour = 0;
        while (soFar[hour] < total / 2) {
            hour++;
        }
        return new Commitment(g, hour, total * unit.maxMw());
    }

    private ProximalBundle child(ProximalBundle parent, Commitment choice, boolean on) {
        ProximalBundle child = parent.copy(SolverThreads.ALONE);
        UnitPool unit = child.units().get(choice.unit());
        PlanColumn kept = unit.columns.stream()
                .filter(column -> column.on[choice.hour()] == on)
                .findFirst()
                .orElseThrow();
        unit.pin(kept, choice.hour(), choice.hour() + 1);
        child.revalue(unit);
        double enough = CONVERGED * Math.max(1e-5, search.options.gap()) * Math.abs(child.value());
        for (int round = 0;
                round < MOST_ROUNDS
                        && !search.isCutShort()
                        && child.value() < search.objective()
                        && (round < 2 || !child.hasConverged(enough));
                round++) {
            child.round();
        }
        child.solveMaster();
        return child;
    }

    private void dive() {
        Dive.hasty(search, leaves.element().copy(workers)).run().ifPresent(search::offer);
    }
}
