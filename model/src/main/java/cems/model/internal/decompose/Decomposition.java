package cems.model.internal.decompose;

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

/** Runs the steps in order: prices, a hasty dive, careful dives or annealing, and then small MILPs for as long as they help. */
public final class Decomposition {
    private static final int MOST_ROUNDS = 400;

    /** The price search ends when it expects to add less than this share of the gap asked for to the bound. */
    private static final double CONVERGED = 0.01;

    /** Careful dives take about as long as this many unit-hours do in one dive, for each thread. */
    private static final int DIVE_BUDGET = 50_000;

    private static final int MOST_DIVES_PER_THREAD = 16;

    /** Where dives leave a gap above this, units are too lumpy for prices to round well. */
    static final double LUMPY = 0.015;

    /** Annealing goes on while a round saves this share of cost. */
    private static final double WORTH_ANNEALING = 0.005;

    private final Search search;
    private final Instance instance;
    private final Workers workers;
    private final SplittableRandom random;
    private final PriceSearch prices;
    private @Nullable Dispatched cheapest;

    private Decomposition(Search search, Workers workers) {
        this.search = search;
        this.instance = search.instance;
        this.workers = workers;
        random = new SplittableRandom(search.options.seed());
        prices = new PriceSearch(
                instance,
                workers,
                search.options.startPrices().map(instance::toRows).orElseGet(() -> FirstPrices.of(instance)));
    }

    /** Searches until the gap is proven, time is up, or only branching on the whole case could do more. */
    public static void solve(Search search) {
        try (Workers workers = new Workers(search.options.threads())) {
            Decomposition steps = new Decomposition(search, workers);
            steps.findPrices();
            if (Runaway.provesInfeasible(search.instance, steps.prices)) {
                search.markInfeasible(
                        steps.dispatch(Dive.hasty(search, steps.prices)).map(Dispatched::candidate));
            } else if (!search.isWithinGap()) {
                WindowSearch windows = new WindowSearch(search, steps.prices.centre, workers, steps.random);
                steps.dive().ifPresent(windows::improve);
                search.best().ifPresent(windows::mend);
            }
        }
    }

    /** Only raises the bound. */
    public static void bound(Search search) {
        try (Workers workers = new Workers(search.options.threads())) {
            new Decomposition(search, workers).findPrices();
        }
    }

    private void findPrices() {
        double enough = CONVERGED * Math.max(1e-5, Math.min(search.options.gap(), 1e-3));
        search.raiseBound(prices.value(), prices.centre);
        for (int round = 0;
                round < MOST_ROUNDS && !search.isOver() && prices.promise() > enough * Math.abs(prices.value());
                round++) {
            prices.round();
            search.raiseBound(prices.value(), prices.centre);
        }
        prices.mix();
    }

    /** The cheapest plan so far, which may break a coupling row if all do. */
    private Optional<Dispatched> dive() {
        keep(dispatch(Dive.hasty(search, prices.copy(workers))));
        int batches = Math.max(
                1, Math.min(MOST_DIVES_PER_THREAD, DIVE_BUDGET / Math.max(1, instance.units() * instance.hours)));
        for (int batch = 0; batch < batches && !search.isOver(); batch++) {
            onEachThread(this::diveAlone);
            if (search.gap() > LUMPY && search.best().isPresent() && Annealing.suits(instance)) {
                anneal();
                break;
            }
        }
        return search.best().or(() -> Optional.ofNullable(cheapest));
    }

    private Optional<Dispatched> diveAlone(SplittableRandom chance) {
        try (Workers alone = new Workers(1)) {
            return dispatch(Dive.careful(search, prices.copy(alone), chance));
        }
    }

    private void anneal() {
        double before = Double.POSITIVE_INFINITY;
        while (!search.isOver() && before - search.objective() > WORTH_ANNEALING * Math.abs(search.objective())) {
            before = search.objective();
            Plan start = search.best().orElseThrow().plan();
            // Hot enough to undo choices of the size that may still be wrong.
            double temperature = 2 * (before - search.bound()) / instance.hours;
            onEachThread(chance -> Dispatch.of(
                    instance,
                    new Annealing(instance, start, chance).run(temperature, search::isCutShort),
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
        return Dispatch.of(instance, dive.run(), search::isOutOfGrace);
    }
}
