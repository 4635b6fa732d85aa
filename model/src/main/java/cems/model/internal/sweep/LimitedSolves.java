package cems.model.internal.sweep;

import cems.model.Case;
import cems.model.Method;
import cems.model.Outcome;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.internal.rolling.HorizonBound;
import cems.model.internal.search.Effort;
import cems.model.internal.solve.Engine;
import java.util.Optional;

/**
 * The solves that a sweep makes beyond those at the gap asked for. Each has a fixed limit on its work. They only read the
 * evidence, so they may run side by side.
 */
final class LimitedSolves {
    /** Up to this many unit-hours, the Lagrangian bound is weak and branching on the whole case is cheap. */
    private static final int SMALL = 1000;

    /** Beyond this many, neighbourhoods take ten times as long as dives, and hardly narrow an interval. */
    private static final int LARGE = 20_000;

    private static final int PROBE_NODES = 20;
    private static final int TIGHTENING_NODES = 1000;
    private static final int TIGHTENING_NEIGHBOURHOOD = 80;

    private final Evidence evidence;
    private final SolveOptions options;
    private final SolveOptions probing;
    private final boolean rolls;
    private final boolean small;
    private final Effort tightening;

    LimitedSolves(SweepPlan plan, Evidence evidence) {
        Case problem = evidence.cases.problem;
        this.evidence = evidence;
        options = plan.options().withMethod(Method.AUTO).withProgress(progress -> {});
        probing = options.withThreads(Math.max(1, options.threads() / plan.probesAtOnce()));
        rolls = plan.horizon().isPresent();
        int unitHours = problem.units().size() * problem.hours();
        // A rolling sweep's schedules must all be rolled ones, so its probes never look for one.
        small = unitHours <= SMALL && !rolls;
        tightening =
                unitHours > LARGE ? Effort.DIVES : Effort.upTo(TIGHTENING_NEIGHBOURHOOD, small ? TIGHTENING_NODES : 0);
    }

    /** Proves a bound under a pricing near this bid. */
    Probe bound(double bid, Pricing pricing) {
        if (small) {
            return schedule(bid, pricing);
        }
        // A long case's relaxation ends sooner, which saves a third of its time for a few hundredths of the interval.
        double gap = evidence.gap(bid) * (rolls ? 10 : 1);
        SolveOptions warm = evidence.warm(pricing.bid(), probing.withGap(gap));
        if (rolls) {
            HorizonBound relaxed = HorizonBound.relax(evidence.cases.at(pricing), evidence.bestSchedule(bid), warm);
            return new Probe(pricing, relaxed.bound(), relaxed.multipliers(), Optional.empty());
        }
        return Engine.relax(evidence.cases.at(pricing), warm)
                .map(relaxed ->
                        new Probe(pricing, relaxed.bound(), Optional.of(relaxed.multipliers()), Optional.empty()))
                .orElse(Probe.failed(pricing));
    }

    /** Finds a good schedule under a pricing near this bid. */
    Probe schedule(double bid, Pricing pricing) {
        SolveOptions warm = evidence.warm(pricing.bid(), probing.withGap(Math.min(options.gap(), evidence.gap(bid))));
        Outcome outcome = Engine.solve(evidence.cases.at(pricing), warm, Effort.hasty(small ? PROBE_NODES : 0));
        return outcome instanceof Solution found
                ? new Probe(
                        pricing,
                        found.bound(),
                        found.boundPrices(),
                        Optional.of(evidence.priced(bid, found.schedule())))
                : Probe.failed(pricing);
    }

    /** Tries for a smaller gap at a bid, from its best schedule. */
    Outcome tighter(double bid, double gap) {
        SolveOptions warm = evidence.warm(bid, options.withGap(gap).withStart(evidence.bestSchedule(bid)));
        return Engine.solve(evidence.cases.at(Pricing.at(bid)), warm, tightening);
    }
}
