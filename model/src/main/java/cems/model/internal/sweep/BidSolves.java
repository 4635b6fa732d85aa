package cems.model.internal.sweep;

import cems.model.Case;
import cems.model.Horizon;
import cems.model.Outcome;
import cems.model.Rolling;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Window;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives every bid a schedule within the gap asked for. Each solve starts from the multipliers of the nearest bid. */
final class BidSolves {
    /** The largest share by which a repeat moves a fuel price, however wide the gap. */
    private static final double MOST_NUDGE = 0.01;

    private final SweepPlan plan;
    private final Evidence evidence;
    private final SolveOptions options;
    private final Map<Double, List<Window>> windows = new HashMap<>();

    BidSolves(SweepPlan plan, Evidence evidence) {
        this.plan = plan;
        this.evidence = evidence;
        options = plan.options();
    }

    /** Returns why there is no schedule, if there is none. The highest bid is first, as its bound holds at all. */
    Optional<Outcome> cover() {
        List<Double> bids = plan.bids();
        Outcome first = solve(bids.get(0), options);
        if (!(first instanceof Solution)) {
            return Optional.of(first);
        }
        if (bids.size() > 1) {
            double lowest = bids.get(bids.size() - 1);
            solveUnlessSettled(lowest, evidence.pool.best(lowest).curtailedMwh() == 0);
            bisect(bids);
        }
        for (int repeat = 1; repeat <= plan.repeats(); repeat++) {
            for (int at = 0; at < bids.size() && !plan.isStopped(); at++) {
                repeat(bids.get(at), options.withSeed(options.seed() + repeat));
            }
        }
        return Optional.empty();
    }

    /** Those of the rolling solve at this bid, if there was one. */
    List<Window> windows(double bid) {
        return windows.getOrDefault(bid, List.of());
    }

    /** Covers the bids between two that are covered. A schedule that is the best at both is the best between them. */
    private void bisect(List<Double> bids) {
        if (bids.size() <= 2) {
            return;
        }
        int middle = (bids.size() - 1) / 2;
        Footprint above = evidence.pool.best(bids.get(0));
        solveUnlessSettled(bids.get(middle), above.equals(evidence.pool.best(bids.get(bids.size() - 1))));
        bisect(bids.subList(0, middle + 1));
        bisect(bids.subList(middle, bids.size()));
    }

    /**
     * A proven gap alone does not settle a bid, since its whole effect may be smaller than the gap. For the same reason
     * its solve is given no schedule to start from, with which it would end at once.
     */
    private void solveUnlessSettled(double bid, boolean nothingToGain) {
        if (nothingToGain && evidence.gap(bid) <= options.gap()) {
            plan.tell(bid, "another bid's schedule serves, with a gap of %.3f%%", 100 * evidence.gap(bid));
        } else if (!plan.isStopped()) {
            solve(bid, evidence.warm(bid, options));
        }
    }

    /**
     * Finds one more schedule. Another seed alone leads a large fleet to the same one, so near ties between units are
     * broken anew too. The schedule is then priced as the case has it, and the nudged case's bound is of no use.
     */
    private void repeat(double bid, SolveOptions own) {
        Case nudged = evidence.cases.nudged(bid, Math.min(own.gap(), MOST_NUDGE), own.seed());
        if (outcome(bid, nudged, own) instanceof Solution found) {
            Solution priced = evidence.priced(bid, found.schedule());
            evidence.add(bid, priced);
            plan.tell(bid, "a repeat's objective is %,.0f", priced.totals().objective());
        } else {
            plan.tell(bid, "a repeat found no schedule");
        }
    }

    private Outcome solve(double bid, SolveOptions own) {
        Outcome outcome = outcome(bid, evidence.cases.at(Pricing.at(bid)), own);
        if (outcome instanceof Solution solution) {
            evidence.add(bid, solution);
            String format =
                    Double.isFinite(solution.gap()) ? "objective %,.0f, %.1f s, gap %.3f%%" : "objective %,.0f, %.1f s";
            plan.tell(bid, format, solution.totals().objective(), solution.seconds(), 100 * solution.gap());
        } else if (!evidence.pool.all().isEmpty()) {
            plan.tell(bid, "this solve found no schedule, so one from another solve stands in");
        }
        return outcome;
    }

    private Outcome outcome(double bid, Case problem, SolveOptions own) {
        return evidence.timed(
                bid,
                () -> plan.horizon()
                        .map(horizon -> roll(bid, problem, horizon, own))
                        .orElseGet(() -> Solver.solve(problem, own)));
    }

    private Outcome roll(double bid, Case problem, Horizon horizon, SolveOptions own) {
        RollingResult result = Rolling.solve(
                problem,
                horizon,
                own,
                window -> plan.tell(
                        bid,
                        "%d h from %s, gap %.3f%%",
                        window.hours(),
                        problem.time(window.fromHour()),
                        100 * window.gap()));
        if (result.outcome() instanceof Solution) {
            windows.putIfAbsent(bid, result.windows());
        }
        return result.outcome();
    }
}
