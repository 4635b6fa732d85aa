package cems.model;

import cems.model.internal.sweep.Candidate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the cheapest schedule for each bid of a sweep, and measures it against that of the reference bid. */
final class Comparison {
    /** A solver's bound is exact only to this share of the objective, so no interval is narrower. */
    private static final double PRECISION = 1e-8;

    /** A bound that is this share above a schedule's objective is no rounding. */
    private static final double CONTRADICTION = 1e-5;

    private final SweepSearch search;
    private final List<Double> bids;
    private final List<Candidate> chosen;
    private final List<Solution> solutions;

    Comparison(SweepSearch search, List<Double> fallingBids) {
        this.search = search;
        bids = fallingBids;
        chosen = search.pool.bestAlong(bids);
        solutions = IntStream.range(0, bids.size())
                .mapToObj(at -> repriced(chosen.get(at), bids.get(at)))
                .toList();
    }

    List<SweepPoint> against(double referenceBid) {
        int reference = bids.indexOf(referenceBid);
        return IntStream.range(0, bids.size())
                .mapToObj(at -> new SweepPoint(
                        bids.get(at),
                        solutions.get(at),
                        chosen.get(at).foundAtBid(),
                        breakdown(at),
                        effect(at, reference),
                        spread(at),
                        windows(bids.get(at))))
                .toList();
    }

    private Solution repriced(Candidate candidate, double bid) {
        Solution found = candidate.solution();
        boolean own = candidate.foundAtBid() == bid;
        Totals totals = own ? found.totals() : new Totals(search.cases.at(bid), found.schedule());
        double objective = totals.objective();
        double bound = search.bounds.at(bid);
        if (bound > objective + CONTRADICTION * (1 + Math.abs(objective))) {
            throw new IllegalStateException(
                    "At a bid of " + Require.text(bid) + ", a schedule costs " + objective + ", below the bound of "
                            + bound + ". That is a fault in the solver, so no interval can be trusted.");
        }
        boolean withinGap = search.rolls()
                ? !windows(bid).isEmpty() && windows(bid).stream().allMatch(Window::withinGap)
                : objective - bound <= (search.options.gap() + PRECISION) * Math.abs(objective)
                        || (own && found.withinGap());
        return new Solution(
                found.schedule(),
                totals,
                Math.min(bound, objective),
                withinGap,
                search.seconds.getOrDefault(bid, 0.0),
                own ? found.prices() : Optional.empty(),
                own ? found.boundPrices() : Optional.empty());
    }

    /**
     * No schedule that curtails as little as ours costs less than the bound less our penalty, which is our cost less
     * {@link #slack}. So the least cost of that curtailment lies within the slack below ours, at both bids.
     */
    private Effect effect(int at, int reference) {
        Candidate here = chosen.get(at);
        Candidate there = chosen.get(reference);
        double cost = here.cost() - there.cost();
        Interval proven =
                at == reference ? new Interval(0, 0) : new Interval(cost - slack(at), cost + slack(reference));
        return new Effect(
                there.curtailedMwh() - here.curtailedMwh(),
                cost,
                Optional.of(proven).filter(range -> !search.rolls() && Double.isFinite(range.high() - range.low())),
                here.emissions().plus(there.emissions().times(-1)),
                breakdown(at).minus(breakdown(reference)));
    }

    private double slack(int at) {
        double objective = solutions.get(at).totals().objective();
        return Math.max(objective - solutions.get(at).bound(), PRECISION * Math.abs(objective));
    }

    /** Near-optimal is within the gap of the cheapest schedule found. */
    private EmissionSpread spread(int at) {
        double bid = bids.get(at);
        Candidate best = chosen.get(at);
        double objective = best.objectiveAt(bid);
        double ceiling = objective + (search.options.gap() + PRECISION) * Math.abs(objective);
        EmissionSpread spread = EmissionSpread.of(best.emissions());
        for (Candidate other : search.pool.upTo(bid, ceiling)) {
            spread = other.equals(best) ? spread : spread.with(other.emissions());
        }
        return spread;
    }

    private Breakdown breakdown(int at) {
        Totals totals = solutions.get(at).totals();
        Map<String, Integer> starts = new HashMap<>();
        Map<String, Double> mwh = new HashMap<>();
        for (UnitTotals each : totals.units()) {
            Unit unit = each.unit();
            starts.merge(unit.type().isEmpty() ? unit.fuel() : unit.type(), each.starts(), Integer::sum);
            mwh.merge(unit.fuel(), each.energyMwh(), Double::sum);
        }
        return new Breakdown(totals.runningFuelMmbtu(), totals.startupFuelMmbtu(), starts, mwh);
    }

    private List<Window> windows(double bid) {
        return search.windows.getOrDefault(bid, List.of());
    }
}
