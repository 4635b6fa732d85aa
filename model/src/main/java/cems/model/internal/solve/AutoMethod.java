package cems.model.internal.solve;

import cems.model.internal.branch.BranchAndPrice;
import cems.model.internal.decompose.Decomposition;
import cems.model.internal.decompose.LargeNeighbourhoodSearch;
import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.search.Effort;
import cems.model.internal.search.Search;

/**
 * The order of the steps of {@code auto}: the Lagrangian relaxation, dives, cuts, and then crossover, neighbourhood
 * search and branching in turn. Each step's share of the work is a count, never a time, so a solve ends alike on every machine.
 */
final class AutoMethod {
    /** Careful dives take about as long as this many unit-hours do in one dive, for each thread. */
    private static final int DIVE_BUDGET = 50_000;

    private static final int MOST_DIVES_PER_THREAD = 16;

    /** Each day has a gap of its own, and the trees that close them multiply. Beyond this, crossover takes their place. */
    private static final int MOST_HOURS_TO_BRANCH = 72;

    /** Crossover ends when so many turns in a row have each closed less than that share of the gap. */
    private static final int MOST_IDLE_CROSSOVERS = 2;

    private static final double WORTH_CROSSING = 0.02;

    private static final int FIRST_NODES = 4;

    /** Twice the nodes are worth trying if the last turn closed this share of what is left to prove. */
    private static final double FAST = 0.25;

    /** Or if it closed this share, and a tenth of the gap asked for too: a better incumbent may then do the rest. */
    private static final double STEADY = 0.04;

    private final Search search;
    private final Effort effort;
    private final SolverThreads workers;
    private final Decomposition steps;
    private final int unitHours;

    private AutoMethod(Search search, Effort effort, SolverThreads workers) {
        this.search = search;
        this.effort = effort;
        this.workers = workers;
        steps = new Decomposition(search, workers);
        unitHours = Math.max(1, search.instance.units() * search.instance.hours);
    }

    /** Searches until the gap is proven, the time or the effort is used up, or every step has stalled. */
    static void solve(Search search, Effort effort) {
        try (SolverThreads workers = new SolverThreads(search.options.threads())) {
            new AutoMethod(search, effort, workers).run();
        }
    }

    /** Only raises the bound, by the Lagrangian relaxation. */
    static void bound(Search search) {
        try (SolverThreads workers = new SolverThreads(search.options.threads())) {
            new Decomposition(search, workers).relax();
        }
    }

    private void run() {
        steps.relax();
        steps.checkFeasibility();
        if (search.isInfeasible() || (search.isWithinGap() && !effort.isHasty())) {
            return;
        }
        steps.diveHastily();
        if (effort.isHasty()) {
            return;
        }
        if (effort.isFull()
                && search.instance.problem.network().isPresent()
                && search.incumbent().isPresent()) {
            steps.branchOnCommitments();
        }
        improve(steps.neighbourhoods());
    }

    private void improve(LargeNeighbourhoodSearch neighbourhoods) {
        if (!search.isOver()) {
            steps.diveCarefully();
        }
        if (!canBranch()) {
            diveAgain();
        }
        while (search.incumbent().isEmpty() && canCycle(neighbourhoods)) {
            cycle(neighbourhoods);
        }
        if (canBranch()) {
            alternate(neighbourhoods, cutRoot());
        } else {
            while (canCycle(neighbourhoods)) {
                cycle(neighbourhoods);
            }
        }
        search.incumbent().ifPresent(neighbourhoods::mend);
    }

    private void diveAgain() {
        int batches = Math.min(MOST_DIVES_PER_THREAD, DIVE_BUDGET / unitHours);
        for (int batch = 1; batch < batches && !search.isOver() && !steps.needsAnnealing(); batch++) {
            steps.diveCarefully();
        }
        if (steps.needsAnnealing()) {
            steps.anneal();
        }
    }

    private boolean canCrossOver() {
        return search.instance.hours > MOST_HOURS_TO_BRANCH
                && search.incumbent().isPresent()
                && !search.isOver();
    }

    private void crossOverWhileItPays() {
        int idle = 0;
        while (idle < MOST_IDLE_CROSSOVERS && canCrossOver()) {
            double before = search.objective();
            steps.crossOver();
            idle = before - search.objective() > WORTH_CROSSING * (before - search.bound()) ? 0 : idle + 1;
        }
    }

    private BranchAndPrice cutRoot() {
        BranchAndPrice tree = new BranchAndPrice(search, steps.multipliers(), workers);
        tree.cut();
        if (!search.isOver() && 2 * unitHours <= DIVE_BUDGET) {
            tree.dive();
            if (steps.needsAnnealing()) {
                steps.anneal();
            }
            // Against a better incumbent, smaller gains are worth cutting for.
            tree.cut();
        }
        return tree;
    }

    private boolean canBranch() {
        return effort.isFull()
                && search.instance.problem.network().isEmpty()
                && search.instance.units() > 0
                && search.incumbent().isPresent()
                && !search.isOver();
    }

    /** Gives branching and neighbourhoods turns of growing size, until both have stalled. */
    private void alternate(LargeNeighbourhoodSearch neighbourhoods, BranchAndPrice tree) {
        int nodes = FIRST_NODES;
        double gain = search.instance.hours <= MOST_HOURS_TO_BRANCH ? Double.POSITIVE_INFINITY : 0;
        while (canCycle(neighbourhoods) || (tree.canBranch() && isWorthBranching(gain))) {
            if (isWorthBranching(gain)) {
                double before = search.bound();
                tree.branch(nodes);
                gain = search.bound() - before;
                nodes *= 2;
            }
            if (canCycle(neighbourhoods)) {
                cycle(neighbourhoods);
            }
        }
    }

    private boolean isWorthBranching(double lastGain) {
        double left = search.cutoff() - search.bound();
        double asked = search.objective() - search.cutoff();
        return lastGain > FAST * left || (lastGain > STEADY * left && lastGain > asked / 10);
    }

    private boolean canCycle(LargeNeighbourhoodSearch neighbourhoods) {
        return neighbourhoods.canCycle(effort.largestNeighbourhood())
                && steps.cheapest().isPresent();
    }

    private void cycle(LargeNeighbourhoodSearch neighbourhoods) {
        crossOverWhileItPays();
        steps.keep(steps.cheapest().map(neighbourhoods::cycle));
    }
}
