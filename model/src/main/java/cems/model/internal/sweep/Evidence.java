package cems.model.internal.sweep;

import cems.model.Checker;
import cems.model.Prices;
import cems.model.Progress;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Totals;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** All that a sweep's solves have found so far: schedules, bounds, and multipliers from which to start again. */
final class Evidence {
    /** A bound that is this share above a schedule's objective is no rounding. */
    private static final double CONTRADICTION = 1e-5;

    final BidCases cases;
    final Extremes extremes;
    final Pool pool;
    final Bounds bounds = new Bounds();

    private final NavigableMap<Double, Prices> multipliers = new TreeMap<>();
    private final Map<Double, Double> seconds = new HashMap<>();

    Evidence(SweepPlan plan, BidCases cases) {
        this.cases = cases;
        extremes = new Extremes(cases);
        pool = new Pool(plan.bids());
    }

    /** Takes a solve of the case as it stands at one of the sweep's bids. */
    void add(double bid, Solution solution) {
        pool.add(cases.footprint(solution.totals(), bid), new Pool.Found(solution, bid));
        addBound(Pricing.at(bid), solution.bound(), solution.boundPrices());
    }

    /** Takes a probe near a bid. */
    void add(double bid, Probe probe) {
        addBound(probe.pricing(), probe.bound(), probe.multipliers());
        probe.found().ifPresent(found -> add(bid, found));
    }

    private void addBound(Pricing pricing, double bound, Optional<Prices> proof) {
        bounds.add(pricing, bound);
        proof.filter(prices -> pricing.isBidAlone()).ifPresent(prices -> multipliers.put(pricing.bid(), prices));
    }

    /** A schedule that was found at other prices, as the case prices it at this bid. It has no bound. */
    Solution priced(double bid, Schedule schedule) {
        Totals totals = Checker.check(cases.at(Pricing.at(bid)), schedule).totals();
        return new Solution(schedule, totals, Double.NEGATIVE_INFINITY, false, 0, Optional.empty(), Optional.empty());
    }

    Schedule bestSchedule(double bid) {
        return pool.found(pool.best(bid)).solution().schedule();
    }

    /** The options, starting from the multipliers of the nearest bid that has any. */
    SolveOptions warm(double bid, SolveOptions options) {
        return multipliers.entrySet().stream()
                .min(Comparator.comparingDouble(known -> Math.abs(known.getKey() - bid)))
                .map(known -> options.withStartPrices(known.getValue()))
                .orElse(options);
    }

    double objective(double bid) {
        return pool.best(bid).objectiveAt(bid);
    }

    /** The gap in dollars, which is infinite without a bound. */
    double slack(double bid) {
        return Math.max(0, objective(bid) - bounds.at(bid));
    }

    double gap(double bid) {
        return new Progress(0, objective(bid), bounds.at(bid)).gap();
    }

    double leastFound(Pricing pricing) {
        return pool.all().stream()
                .mapToDouble(footprint -> footprint.objectiveAt(pricing))
                .min()
                .orElseThrow();
    }

    /** Holds every bound against every schedule. */
    void requireAgreement() {
        bounds.all().forEach((pricing, bound) -> {
            double found = leastFound(pricing);
            if (bound > found + CONTRADICTION * (1 + Math.abs(found))) {
                throw new IllegalStateException("At a bid of " + pricing.bid() + ", a schedule costs " + found
                        + ", below the bound of " + bound + ". That is a fault in the solver, so no interval can be"
                        + " trusted.");
            }
        });
    }

    /** Does some work, and counts its time to a bid. */
    <T> T timed(double bid, Supplier<T> work) {
        long began = System.nanoTime();
        T result = work.get();
        seconds.merge(bid, (System.nanoTime() - began) / 1e9, Double::sum);
        return result;
    }

    double seconds(double bid) {
        return seconds.getOrDefault(bid, 0.0);
    }
}
