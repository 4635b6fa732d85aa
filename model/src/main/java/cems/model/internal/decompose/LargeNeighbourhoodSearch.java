package cems.model.internal.decompose;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.Instance;
import cems.model.internal.milp.TightModel;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Improves a plan by small MILPs, one for each window of hours, side by side. They grow when they stop helping. */
public final class LargeNeighbourhoodSearch {
    /** Short windows free most of a small fleet; long ones move whole runs between a few units. */
    private static final List<Integer> WINDOW_HOURS = List.of(24, 12, 48, 168);

    /** Free commitments in each MILP, at first and at most. */
    private static final int LEAST_SIZE = 80;

    private static final int MOST_SIZE = 700;
    private static final int LEAST_PARTS = 20;

    /** A cycle through all window lengths has stalled if it gains less than this share of the gap asked for. */
    private static final double STALLED = 0.1;

    private static final int AROUND_SHORTFALL = 2;

    /** A MILP whose answer violates flow constraints is solved again with them, up to this many times in all. */
    private static final int MOST_ROUNDS = 4;

    private final Search search;
    private final Instance instance;
    private final Multipliers multipliers;
    private final SolverThreads workers;
    private final SplittableRandom random;
    private int freed = LEAST_SIZE;

    private record Hours(int from, int to) {}

    LargeNeighbourhoodSearch(Search search, Multipliers multipliers, SolverThreads workers, SplittableRandom random) {
        this.search = search;
        this.instance = search.instance;
        this.multipliers = multipliers;
        this.workers = workers;
        this.random = random;
    }

    /** Whether another cycle would free no more than so many commitments at a time, and is worth its time. */
    public boolean canCycle(int largest) {
        return !search.isOver() && freed <= Math.min(largest, mostSize());
    }

    /** Goes over the horizon with each length of window, and returns the best plan. */
    public Dispatched cycle(Dispatched start) {
        Dispatched current = start;
        double negligible = STALLED * search.options.gap() * Math.abs(search.bound()) / instance.hours;
        for (int i = 0; i < WINDOW_HOURS.size() && !search.isOver(); i++) {
            List<Hours> windows = windows(Math.min(WINDOW_HOURS.get(i), instance.hours));
            current = pass(current, windows, freed, negligible, search::isOver);
        }
        double stalled = STALLED * Math.max(1e-4, search.options.gap()) * Math.abs(start.cost());
        freed *= start.cost() - current.cost() <= stalled ? 2 : 1;
        return current;
    }

    /** Beyond a small share of the case, the whole MILP is the better use of time, because it also raises the bound. */
    private int mostSize() {
        return Math.min(MOST_SIZE, Math.max(LEAST_SIZE, instance.units() * instance.hours / LEAST_PARTS));
    }

    /**
     * Searches around each shortfall that rounding has left, even if the gap is already proven. A few unserved MWh cost
     * little, but would set the hour's price and pass for scarcity.
     */
    public void mend(Dispatched plan) {
        List<Hours> windows = new ArrayList<>();
        for (int t : Shortfalls.needless(instance, plan.costed(), multipliers)) {
            if (windows.isEmpty() || t >= windows.get(windows.size() - 1).to()) {
                windows.add(new Hours(
                        Math.max(0, t - AROUND_SHORTFALL), Math.min(instance.hours, t + AROUND_SHORTFALL + 1)));
            }
        }
        if (!windows.isEmpty() && !search.isCutShort()) {
            pass(plan, windows, LEAST_SIZE, 0, search::isCutShort);
        }
    }

    /**
     * Goes over some windows once, and dispatches the result.
     *
     * @param negligible a saving, for each hour of a window, that is not worth searching for
     */
    private Dispatched pass(Dispatched start, List<Hours> windows, int size, double negligible, BooleanSupplier done) {
        Dispatched current = start;
        VariableRanking ranking = new VariableRanking(instance, start, multipliers, workers, random);
        for (int first = 0; first < windows.size() && !done.getAsBoolean(); first += workers.threads) {
            Dispatched base = current;
            List<Hours> batch = windows.subList(first, Math.min(windows.size(), first + workers.threads));
            for (Optional<Dispatched> better :
                    workers.map(batch, hours -> solve(base, ranking, hours, size, negligible))) {
                current = better.isPresent() ? merge(base, current, better.get()) : current;
            }
            search.offer(current);
        }
        if (current.cost() < start.cost()) {
            double limit = current.cost() + 1e-9 * Math.abs(current.cost());
            current = Dispatch.again(instance, current.plan(), search.monitored(), search::isCutShort)
                    .filter(plan -> plan.cost() <= limit)
                    .orElse(current);
            search.offer(current);
        }
        return current;
    }

    /** Windows that cover the horizon from a random offset, ordered so that those solved together lie apart. */
    private List<Hours> windows(int length) {
        List<Hours> windows = new ArrayList<>();
        int offset = length == instance.hours ? 0 : random.nextInt(length);
        for (int parity = 0; parity < 2; parity++) {
            for (int from = parity * length - offset; from < instance.hours; from += 2 * length) {
                windows.add(new Hours(Math.max(0, from), Math.min(instance.hours, from + length)));
            }
        }
        return windows;
    }

    private Optional<Dispatched> solve(
            Dispatched base, VariableRanking ranking, Hours hours, int size, double negligible) {
        Neighbourhood free =
                new Neighbourhood(instance, base.plan(), multipliers, ranking, hours.from(), hours.to(), size);
        boolean feasible = base.costed().isFeasible();
        TightModel tight = feasible ? TightModel.strict(instance, free) : TightModel.elastic(instance, free);
        tight.monitoring(search.monitored());
        Optional<double[]> values;
        int rounds = 0;
        do {
            values = Highs.solve(job(tight, base, size, negligible * (hours.to() - hours.from())))
                    .values();
        } while (++rounds < MOST_ROUNDS && values.filter(tight::separate).isPresent());
        return values.map(found -> Dispatched.unpriced(instance, tight.plan(found)))
                .filter(found -> found.cost() < base.cost() - 1e-9 * Math.abs(base.cost()));
    }

    private Job job(TightModel tight, Dispatched base, int size, double negligible) {
        // HiGHS's own neighbourhood searches, restarts and strong branching cost more than they bring on such small
        // models.
        return new Job(tight.model(), search::isCutShort)
                .start(tight.start(base.plan()))
                .option("mip_rel_gap", 0)
                .option("mip_abs_gap", negligible)
                .option("mip_max_nodes", size)
                .option("mip_heuristic_run_rins", false)
                .option("mip_heuristic_run_rens", false)
                .option("mip_heuristic_run_root_reduced_cost", false)
                .option("mip_heuristic_run_feasibility_jump", false)
                .option("mip_allow_restart", false)
                .option("mip_detect_symmetry", false)
                .option("mip_pscost_minreliable", 0);
    }

    /** Both sets of changes to the base, if they go together, or else the better one. */
    private Dispatched merge(Dispatched base, Dispatched one, Dispatched other) {
        Dispatched better = one.cost() <= other.cost() ? one : other;
        return Splice.of(instance, base.plan(), one.plan(), other.plan())
                .map(plan -> Dispatched.unpriced(instance, plan))
                .filter(both -> both.cost() < better.cost())
                .orElse(better);
    }
}
