package cems.model.internal.sweep;

import cems.model.Breakdown;
import cems.model.Effect;
import cems.model.EmissionSpread;
import cems.model.Emissions;
import cems.model.Interval;
import cems.model.Pollutant;
import cems.model.Solution;
import cems.model.SweepPoint;
import cems.model.Totals;
import cems.model.Window;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Keeps the cheapest schedule for each bid of a sweep, and measures it against that of the reference bid. */
final class SweepPoints {
    private final SweepPlan plan;
    private final Evidence evidence;
    private final BidSolves solves;
    private final List<Double> bids;
    private final List<Footprint> chosen;
    private final List<Solution> solutions;

    SweepPoints(SweepPlan plan, Evidence evidence, BidSolves solves) {
        this.plan = plan;
        this.evidence = evidence;
        this.solves = solves;
        bids = plan.bids();
        chosen = evidence.pool.bestAlong();
        solutions = IntStream.range(0, bids.size())
                .mapToObj(at -> repriced(evidence.pool.found(chosen.get(at)), bids.get(at)))
                .toList();
    }

    List<SweepPoint> all() {
        int reference = bids.indexOf(plan.referenceBid());
        return IntStream.range(0, bids.size())
                .mapToObj(at -> new SweepPoint(
                        bids.get(at),
                        solutions.get(at),
                        evidence.pool.found(chosen.get(at)).bid(),
                        breakdown(at),
                        effect(at, reference),
                        spread(at),
                        solves.windows(bids.get(at))))
                .toList();
    }

    private Solution repriced(Pool.Found best, double bid) {
        Solution found = best.solution();
        boolean own = best.bid() == bid;
        Totals totals =
                own ? found.totals() : evidence.priced(bid, found.schedule()).totals();
        double objective = totals.objective();
        double bound = evidence.bounds.at(bid);
        List<Window> windows = solves.windows(bid);
        boolean proven = objective - bound <= allowance(objective) || (own && found.withinGap());
        return new Solution(
                found.schedule(),
                totals,
                Math.min(bound, objective),
                windows.isEmpty() ? proven : windows.stream().allMatch(Window::withinGap),
                evidence.seconds(bid),
                own ? found.prices() : Optional.empty(),
                own ? found.boundPrices() : Optional.empty());
    }

    private Effect effect(int at, int reference) {
        Footprint here = chosen.get(at);
        Footprint there = chosen.get(reference);
        double bid = bids.get(at);
        Enclosure enclosure = new Enclosure(evidence, bids.get(reference));
        Map<Pollutant, Interval> masses = new EnumMap<>(Pollutant.class);
        for (ProbedTotal quantity : ProbedTotal.POLLUTANTS) {
            enclosure.mass(bid, quantity).ifPresent(range -> masses.put(quantity.pollutant(), range));
        }
        return new Effect(
                there.curtailedMwh() - here.curtailedMwh(),
                here.cost() - there.cost(),
                enclosure.cost(bid),
                here.emissions().plus(there.emissions().times(-1)),
                breakdown(at).minus(breakdown(reference)),
                enclosure.extraMwh(bid),
                masses);
    }

    /** Near-optimal is within the gap asked for of the cheapest schedule found. */
    private EmissionSpread spread(int at) {
        double bid = bids.get(at);
        double objective = chosen.get(at).objectiveAt(bid);
        List<Emissions> near = evidence.pool.all().stream()
                .filter(each -> each.objectiveAt(bid) <= objective + allowance(objective))
                .map(Footprint::emissions)
                .toList();
        return new EmissionSpread(near.size(), extreme(near, Math::min), extreme(near, Math::max));
    }

    private double allowance(double objective) {
        return (plan.options().gap() + Bounds.PRECISION) * Math.abs(objective);
    }

    private static Emissions extreme(List<Emissions> all, DoubleBinaryOperator pick) {
        return all.stream()
                .reduce((one, other) -> new Emissions(
                        pick.applyAsDouble(one.co2Ton(), other.co2Ton()),
                        pick.applyAsDouble(one.so2Lb(), other.so2Lb()),
                        pick.applyAsDouble(one.noxLb(), other.noxLb())))
                .orElseThrow();
    }

    private Breakdown breakdown(int at) {
        return evidence.cases.breakdown(solutions.get(at));
    }
}
