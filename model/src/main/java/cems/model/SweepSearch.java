package cems.model;

import cems.model.internal.sweep.Bounds;
import cems.model.internal.sweep.Candidate;
import cems.model.internal.sweep.Pool;
import cems.model.internal.sweep.PriceGuess;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The solves of a sweep. Each starts from the cheapest schedule so far, and from the prices of its neighbours. */
final class SweepSearch {
    /** The largest share by which a repeat moves a fuel price, however wide the gap. */
    private static final double MOST_NUDGE = 0.01;

    final BidCases cases;
    final SolveOptions options;
    final Pool pool = new Pool();
    final Bounds bounds = new Bounds();
    final Map<Double, Double> seconds = new HashMap<>();
    final Map<Double, List<Window>> windows = new HashMap<>();

    private final Optional<Horizon> horizon;
    private final Consumer<String> log;
    private final PriceGuess prices = new PriceGuess();

    SweepSearch(BidCases cases, Optional<Horizon> horizon, SolveOptions options, Consumer<String> log) {
        this.cases = cases;
        this.horizon = horizon;
        this.options = options;
        this.log = log;
    }

    boolean rolls() {
        return horizon.isPresent();
    }

    /** Gives every bid a schedule, or returns why there is none. The highest is first, as its bound holds at all. */
    Optional<Outcome> cover(List<Double> fallingBids, int repeats) {
        Outcome first = solve(fallingBids.get(0), options);
        if (pool.isEmpty()) {
            return Optional.of(first);
        }
        if (fallingBids.size() > 1) {
            double lowest = fallingBids.get(fallingBids.size() - 1);
            // The finding is stated at the lowest bid, so that gets a bound of its own wherever the bid can matter.
            if (pool.best(lowest).curtailedMwh() > 0) {
                solveWarm(lowest);
            } else {
                solveUnlessProven(lowest);
            }
            bisect(fallingBids);
        }
        for (int repeat = 1; repeat <= repeats; repeat++) {
            for (int at = 0; at < fallingBids.size() && !options.stop().getAsBoolean(); at++) {
                sample(fallingBids.get(at), options.withSeed(options.seed() + repeat));
            }
        }
        return Optional.empty();
    }

    /** Covers the bids between two that are covered. The nearer its neighbours, the likelier a bid needs no solve. */
    private void bisect(List<Double> bids) {
        if (bids.size() <= 2) {
            return;
        }
        int middle = (bids.size() - 1) / 2;
        solveUnlessProven(bids.get(middle));
        bisect(bids.subList(0, middle + 1));
        bisect(bids.subList(middle, bids.size()));
    }

    private void solveUnlessProven(double bid) {
        Progress known = new Progress(0, pool.best(bid).objectiveAt(bid), bounds.at(bid));
        if (known.gap() <= options.gap()) {
            tell(bid, String.format(Locale.ROOT, "other bids' solves prove a gap of %.3f%%", 100 * known.gap()));
        } else {
            solveWarm(bid);
        }
    }

    private void solveWarm(double bid) {
        if (!options.stop().getAsBoolean()) {
            SolveOptions warm = options.withStart(pool.best(bid).solution().schedule());
            solve(bid, prices.at(bid).map(warm::withStartPrices).orElse(warm));
        }
    }

    /**
     * Finds one more schedule. Another seed alone leads a large fleet to the same one, so near ties between units are
     * broken anew too. The schedule is then priced as the case has it, and the nudged case's bound is of no use.
     */
    private void sample(double bid, SolveOptions own) {
        if (timed(bid, cases.nudged(bid, Math.min(own.gap(), MOST_NUDGE), own.seed()), own) instanceof Solution found) {
            Totals totals = new Totals(cases.at(bid), found.schedule());
            Solution priced = new Solution(
                    found.schedule(),
                    totals,
                    Double.NEGATIVE_INFINITY,
                    false,
                    found.seconds(),
                    Optional.empty(),
                    Optional.empty());
            pool.add(Candidate.of(priced, cases.curtailedMwh(totals), bid));
            tell(bid, String.format(Locale.ROOT, "a repeat's objective is %,.0f", totals.objective()));
        } else {
            tell(bid, "a repeat found no schedule");
        }
    }

    private Outcome timed(double bid, Case problem, SolveOptions own) {
        long began = System.nanoTime();
        Outcome outcome = horizon.isPresent() ? roll(bid, problem, horizon.get(), own) : Solver.solve(problem, own);
        seconds.merge(bid, (System.nanoTime() - began) / 1e9, Double::sum);
        return outcome;
    }

    private Outcome solve(double bid, SolveOptions own) {
        Outcome outcome = timed(bid, cases.at(bid), own);
        if (outcome instanceof Solution solution) {
            pool.add(Candidate.of(solution, cases.curtailedMwh(solution.totals()), bid));
            bounds.add(bid, solution.bound());
            solution.boundPrices().ifPresent(found -> prices.add(bid, found));
            String gap = rolls() ? "" : String.format(Locale.ROOT, ", gap %.3f%%", 100 * solution.gap());
            tell(
                    bid,
                    String.format(
                            Locale.ROOT,
                            "objective %,.0f%s, %.1f s",
                            solution.totals().objective(),
                            gap,
                            solution.seconds()));
        } else if (!pool.isEmpty()) {
            tell(bid, "this solve found no schedule, so one from another solve stands in");
        }
        return outcome;
    }

    private Outcome roll(double bid, Case problem, Horizon rolling, SolveOptions own) {
        RollingResult result = Rolling.solve(
                problem,
                rolling,
                own,
                window -> tell(
                        bid,
                        String.format(
                                Locale.ROOT,
                                "%d h from %s, gap %.3f%%",
                                window.hours(),
                                problem.time(window.fromHour()),
                                100 * window.gap())));
        if (result.outcome() instanceof Solution) {
            windows.putIfAbsent(bid, result.windows());
        }
        return result.outcome();
    }

    private void tell(double bid, String what) {
        log.accept("Bid " + Require.text(bid) + ": " + what);
    }
}
