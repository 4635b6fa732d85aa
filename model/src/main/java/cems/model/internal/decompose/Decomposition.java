package cems.model.internal.decompose;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Effort;
import cems.model.internal.search.Search;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the steps in order: the Lagrangian relaxation, dives or annealing, and large neighbourhood search. */
public final class Decomposition {
    private static final int MOST_ROUNDS = 400;

    /** The bundle method ends when it expects to add less than this share of the gap asked for to the bound. */
    private static final double CONVERGED = 0.01;

    /** Careful dives take about as long as this many unit-hours do in one dive, for each thread. */
    private static final int DIVE_BUDGET = 50_000;

    private static final int MOST_DIVES_PER_THREAD = 16;

    /** Where dives leave a gap above this, units are too lumpy for the relaxation to round well. */
    static final double LUMPY = 0.015;

    /** Annealing goes on while a round saves this share of cost. */
    private static final double WORTH_ANNEALING = 0.005;

    private final Search search;
    private final Instance instance;
    private final SolverThreads workers;
    private final SplittableRandom random;
    private final ProximalBundle bundle;
    private @Nullable Dispatched cheapest;

    private Decomposition(Search search, SolverThreads workers) {
        this.search = search;
        this.instance = search.instance;
        this.workers = workers;
        random = new SplittableRandom(search.options.seed());
        bundle = new ProximalBundle(
                instance,
                workers,
                search.options
                        .startPrices()
                        .map(prices -> Multipliers.of(instance.coupling, prices))
                        .orElseGet(() -> InitialMultipliers.of(instance)));
    }

    /** Searches until the gap is proven, time is up, or only branching on the whole case could do more. */
    public static void solve(Search search, Effort effort) {
        try (SolverThreads workers = new SolverThreads(search.options.threads())) {
            Decomposition steps = new Decomposition(search, workers);
            steps.relax();
            if (DualRay.provesInfeasible(search.instance, steps.bundle)) {
                search.markInfeasible(
                        steps.dispatch(Dive.hasty(search, steps.bundle)).map(Dispatched::costed));
            } else if (effort.largestNeighbourhood() == 0) {
                steps.keep(steps.dispatch(Dive.hasty(search, steps.bundle)));
            } else if (!search.isWithinGap()) {
                LargeNeighbourhoodSearch neighbourhoods =
                        new LargeNeighbourhoodSearch(search, steps.bundle.centre(), workers, steps.random);
                steps.dive().ifPresent(start -> neighbourhoods.improve(start, effort.largestNeighbourhood()));
                search.incumbent().ifPresent(neighbourhoods::mend);
            }
        }
    }

    /** Only raises the bound. */
    public static void bound(Search search) {
        try (SolverThreads workers = new SolverThreads(search.options.threads())) {
            new Decomposition(search, workers).relax();
        }
    }

    private void relax() {
        double enough = CONVERGED * Math.max(1e-5, Math.min(search.options.gap(), 1e-3));
        search.raiseBound(bundle.value(), bundle.centre());
        for (int round = 0;
                round < MOST_ROUNDS && !search.isOver() && !bundle.hasConverged(enough * Math.abs(bundle.value()));
                round++) {
            bundle.round();
            search.raiseBound(bundle.value(), bundle.centre());
        }
        bundle.solveMaster();
    }

    /** The cheapest plan so far, which may break a coupling row if all do. */
    private Optional<Dispatched> dive() {
        keep(dispatch(Dive.hasty(search, bundle.copy(workers))));
        int batches = Math.max(
                1, Math.min(MOST_DIVES_PER_THREAD, DIVE_BUDGET / Math.max(1, instance.units() * instance.hours)));
        for (int batch = 0; batch < batches && !search.isOver(); batch++) {
            onEachThread(this::diveAlone);
            if (search.gap() > LUMPY && search.incumbent().isPresent() && Annealing.suits(instance)) {
                anneal();
                break;
            }
        }
        return search.incumbent().or(() -> Optional.ofNullable(cheapest));
    }

    private Optional<Dispatched> diveAlone(SplittableRandom chance) {
        try (SolverThreads alone = new SolverThreads(1)) {
            return dispatch(Dive.careful(search, bundle.copy(alone), chance));
        }
    }

    private void anneal() {
        double before = Double.POSITIVE_INFINITY;
        while (!search.isOver() && before - search.objective() > WORTH_ANNEALING * Math.abs(search.objective())) {
            before = search.objective();
            Plan start = search.incumbent().orElseThrow().plan();
            // Hot enough to undo choices of the size that may still be wrong.
            double temperature = 2 * (before - search.bound()) / instance.hours;
            onEachThread(chance -> Dispatch.of(
                    instance,
                    new Annealing(instance, start, chance).run(temperature, search::isCutShort),
                    List.of(),
                    search::isOutOfGrace));
        }
    }

    private void onEachThread(Function<SplittableRandom, Optional<Dispatched>> attempt) {
        List<SplittableRandom> seeds =
                random.splits(workers.threads).map(SplittableRandom.class::cast).toList();
        workers.map(seeds, attempt).forEach(this::keep);
    }

    private void keep(Optional<Dispatched> found) {
        found.ifPresent(plan -> {
            search.offer(plan);
            cheapest = cheapest == null || plan.cost() < cheapest.cost() ? plan : cheapest;
        });
    }

    private Optional<Dispatched> dispatch(Dive dive) {
        return Dispatch.of(instance, dive.run(), dive.monitored(), search::isOutOfGrace);
    }
}
