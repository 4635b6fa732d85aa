package cems.model.internal.sweep;

import cems.model.Outcome;
import cems.model.Solution;
import cems.model.SweepResult;
import cems.model.Tightening;
import cems.model.internal.decompose.SolverThreads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A sweep's steps in order: a schedule for each bid, a gap that suits the effect, the intervals, and the spread. */
public final class SweepSearch {
    /** An effect on cost is resolved once it is known to this share of itself. */
    private static final double RESOLVED = 0.1;

    /** Or to this share of the objective, which is all that can be asked of an effect of nothing. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Each round of tightening asks for this share of the gap reached. */
    private static final double ASKED = 0.25;

    private final SweepPlan plan;
    private final Evidence evidence;
    private final LimitedSolves solves;
    private final Enclosure enclosure;
    private final double reference;

    /** By bid, what a probe with no price proves at the present gaps. */
    private final Map<Double, Double> plainBounds = new HashMap<>();

    public SweepSearch(SweepPlan plan, BidCases cases) {
        this.plan = plan;
        evidence = new Evidence(plan, cases);
        solves = new LimitedSolves(plan, evidence);
        reference = plan.referenceBid();
        enclosure = new Enclosure(evidence, reference);
    }

    public SweepResult run() {
        BidSolves first = new BidSolves(plan, evidence);
        Optional<Outcome> failure = first.cover();
        if (failure.isPresent()) {
            return new SweepResult(reference, List.of(), failure);
        }
        List<Direction> curtailment = directions(List.of(ProbedTotal.CURTAILMENT));
        boolean tightens = plan.tightens() && plan.horizon().isEmpty();
        bound(curtailment);
        boolean inTime = !tightens || tighten(curtailment);
        pushPollutants();
        evidence.requireAgreement();
        Tightening ending = tightens ? ending(inTime) : Tightening.NONE;
        return new SweepResult(reference, new SweepPoints(plan, evidence, first).all(), failure, ending);
    }

    /**
     * Narrows the gaps behind the effects that are not resolved. A bid has stalled once a solve has spent its effort and
     * missed the gap that it was asked for. Returns false if time ran out instead.
     */
    private boolean tighten(List<Direction> curtailment) {
        Set<Double> stalled = new HashSet<>();
        boolean inTime = true;
        for (List<Double> bids = toTighten(stalled); !bids.isEmpty() && !plan.isStopped(); bids = toTighten(stalled)) {
            for (double bid : bids) {
                double target = ASKED * Math.min(plan.options().gap(), evidence.gap(bid));
                Outcome outcome = evidence.timed(bid, () -> solves.tighter(bid, target));
                if (outcome instanceof Solution solution) {
                    evidence.add(bid, solution);
                    inTime &= solution.withinGap() || !plan.isPastLimit(solution.seconds());
                }
                if (evidence.gap(bid) > target) {
                    stalled.add(bid);
                }
                plan.tell(bid, "tightened to a gap of %.4f%%", 100 * evidence.gap(bid));
            }
            plainBounds.clear();
            bound(curtailment);
        }
        return inTime && !plan.isStopped();
    }

    private List<Double> toTighten(Set<Double> stalled) {
        List<Double> open = unresolved();
        return plan.probedBids().stream()
                .filter(bid -> bid == reference ? !open.isEmpty() : open.contains(bid))
                .filter(bid ->
                        !stalled.contains(bid) && evidence.gap(bid) > Bounds.PRECISION && !isServedFromAbove(bid))
                .toList();
    }

    private Tightening ending(boolean inTime) {
        if (unresolved().isEmpty()) {
            return Tightening.RESOLVED;
        }
        return inTime ? Tightening.STALLED : Tightening.CUT_SHORT;
    }

    private List<Double> unresolved() {
        return plan.bids().stream().filter(bid -> !isResolved(bid)).toList();
    }

    private boolean isResolved(double bid) {
        double effect =
                evidence.pool.best(bid).cost() - evidence.pool.best(reference).cost();
        double allowed = Math.max(RESOLVED * Math.abs(effect), NEGLIGIBLE * (1 + Math.abs(evidence.objective(bid))));
        return enclosure
                .cost(bid)
                .filter(proven -> effect - proven.low() <= allowed && proven.high() - effect <= allowed)
                .isPresent();
    }

    private void bound(List<Direction> directions) {
        probed().forEach(bid -> bound(bid, directions));
    }

    /** A probe proves less than a solve that has branched far, so one without a price first shows how much less. */
    private void bound(double bid, List<Direction> directions) {
        if (plan.isStopped()) {
            return;
        }
        double plain = plainBounds.computeIfAbsent(bid, this::plainBound);
        double shortfall = evidence.objective(bid) - plain;
        double floor = Double.isFinite(shortfall) ? Math.max(0, shortfall) : evidence.slack(bid);
        probe(bid, directions, direction -> direction.bound(bid, floor));
    }

    private double plainBound(double bid) {
        Probe plain = evidence.timed(bid, () -> solves.bound(bid, Pricing.at(bid)));
        evidence.add(bid, plain);
        return plain.bound();
    }

    private void pushPollutants() {
        List<Direction> directions = directions(ProbedTotal.POLLUTANTS);
        for (double bid : probed()) {
            bound(bid, directions);
            double allowed = plan.options().gap() * Math.abs(evidence.objective(bid));
            if (plan.horizon().isEmpty() && allowed > 0) {
                probe(bid, directions, direction -> direction.spread(bid, allowed));
            }
            plan.tell(bid, "emissions are probed, %.1f s in all", evidence.seconds(bid));
        }
    }

    /** What the directions find is taken in their order, so the result does not depend on which ends first. */
    private void probe(double bid, List<Direction> directions, Function<Direction, List<Probe>> push) {
        try (SolverThreads threads = new SolverThreads(plan.probesAtOnce())) {
            evidence.timed(bid, () -> threads.map(directions, push))
                    .forEach(probes -> probes.forEach(probe -> evidence.add(bid, probe)));
        }
    }

    private List<Double> probed() {
        return plan.probedBids().stream()
                .filter(bid -> plan.probes() && Double.isFinite(evidence.slack(bid)) && !isServedFromAbove(bid))
                .toList();
    }

    /** Where a higher bid's best schedule curtails nothing, all that is found and proven at that bid holds here too. */
    private boolean isServedFromAbove(double bid) {
        return plan.probedBids().stream()
                .anyMatch(higher -> higher > bid && evidence.pool.best(higher).curtailedMwh() == 0);
    }

    private List<Direction> directions(List<ProbedTotal> quantities) {
        List<Direction> directions = new ArrayList<>();
        for (ProbedTotal quantity : quantities) {
            directions.add(new Direction(plan, evidence, solves, quantity, 1));
            directions.add(new Direction(plan, evidence, solves, quantity, -1));
        }
        return directions;
    }
}
