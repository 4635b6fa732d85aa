package cems.model.internal.decompose;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps that work from the Lagrangian relaxation of the whole case: its bound, and the searches for a schedule. */
public final class Decomposition {
    private static final int MOST_ROUNDS = 400;

    /** The bundle method ends when it expects to add less than this share of the gap asked for to the bound. */
    private static final double CONVERGED = 0.01;

    /** Where dives leave a gap above this, units are too lumpy for the relaxation to round well. */
    private static final double LUMPY = 0.015;

    /** Annealing goes on while a round saves this share of cost. */
    private static final double WORTH_ANNEALING = 0.005;

    private final Search search;
    private final Instance instance;
    private final SolverThreads workers;
    private final SplittableRandom random;
    private final ProximalBundle bundle;
    private @Nullable Dispatched cheapest;

    /** Begins at the start prices in the options, if there are any. */
    public Decomposition(Search search, SolverThreads workers) {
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

    /** Raises the bound until it converges. */
    public void relax() {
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

    /** The relaxation's multipliers. */
    public Multipliers multipliers() {
        return bundle.centre();
    }

    /** Ends the search, with a plan that comes close, if the multipliers prove that there is no schedule. */
    public void checkFeasibility() {
        if (DualRay.provesInfeasible(instance, bundle)) {
            search.markInfeasible(hastyDive().map(Dispatched::costed));
        }
    }

    /** Dives once, with no more care than the gap asked for needs. */
    public void diveHastily() {
        keep(hastyDive());
    }

    /** Dives once on each thread, each in its own way. */
    public void diveCarefully() {
        onEachThread(this::diveAlone);
    }

    /** Dives once on each thread, and crosses the incumbent with the dives. The search must have one. */
    public void crossOver() {
        Crossover.run(search, bundle, workers, random);
    }

    /** Branches on single commitments while that pays. The search must have an incumbent. */
    public void branchOnCommitments() {
        CommitmentBranching.run(search, bundle, workers);
    }

    /** The cheapest plan so far, which may break a coupling row if all do. */
    public Optional<Dispatched> cheapest() {
        return search.incumbent().or(() -> Optional.ofNullable(cheapest));
    }

    /** Whether dives have left a gap that annealing is likely to narrow. */
    public boolean needsAnnealing() {
        return search.gap() > LUMPY && search.incumbent().isPresent() && Annealing.suits(instance);
    }

    /** A new search of neighbourhoods, ranked by the relaxation's multipliers. */
    public LargeNeighbourhoodSearch neighbourhoods() {
        return new LargeNeighbourhoodSearch(search, bundle.centre(), workers, random);
    }

    private Optional<Dispatched> diveAlone(SplittableRandom chance) {
        return Dive.careful(search, bundle.copy(SolverThreads.ALONE), chance).run();
    }

    /** Anneals from the incumbent while that pays. */
    public void anneal() {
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
        workers.attempt(random, attempt).forEach(this::keep);
    }

    /** Offers a plan, and remembers the cheapest, even if it breaks a coupling row. */
    public void keep(Optional<Dispatched> found) {
        found.ifPresent(plan -> {
            search.offer(plan);
            cheapest = cheapest == null || plan.cost() < cheapest.cost() ? plan : cheapest;
        });
    }

    private Optional<Dispatched> hastyDive() {
        return Dive.hasty(search, bundle.copy(workers)).run();
    }
}
