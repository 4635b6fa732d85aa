package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import cems.model.internal.search.Dispatch;
import cems.model.internal.search.Dispatched;
import cems.model.internal.search.Search;
import java.util.Optional;
import java.util.SplittableRandom;

/** Runs the steps in order: prices, a dive, and then small MILPs for as long as they help. */
public final class Decomposition {
    private static final int MOST_ROUNDS = 400;

    /** The price search ends when it expects less than this share of the bound, or of the gap that was asked for. */
    private static final double CONVERGED = 5e-6;

    private final Search search;
    private final Instance instance;
    private final Workers workers;
    private final SplittableRandom random;
    private final PriceSearch prices;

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
            if (!search.isWithinGap()) {
                steps.dive(workers, steps.random).ifPresent(steps::improve);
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
        search.raiseBound(prices.value(), prices.centre);
        for (int round = 0;
                round < MOST_ROUNDS && !search.isOver() && prices.promise() > CONVERGED * Math.abs(prices.value());
                round++) {
            prices.round();
            search.raiseBound(prices.value(), prices.centre);
        }
        prices.settle();
    }

    private Optional<Dispatched> dive(Workers crew, SplittableRandom chance) {
        return Dispatch.of(instance, new Dive(search, prices.copy(crew), chance).run(), search::isOutOfGrace);
    }

    private void improve(Dispatched first) {
        search.offer(first);
        Dispatched current = search.best().orElse(first);
        WindowSearch windows = new WindowSearch(search, workers, random);
        int size = 100;
        while (!search.isOver() && size <= 800) {
            double before = current.cost();
            current = windows.pass(current, prices.centre, 24, size);
            size *= before - current.cost() < 0.05 * (before - search.bound()) ? 2 : 1;
        }
    }
}
