package cems.model.internal.sweep;

import cems.model.Interval;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.LpColumn;
import cems.model.internal.lp.LpRow;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Proves where a bid's effects lie. The totals of an optimal schedule keep every bound that any solve has proven, cost no
 * more than the best schedule found, and no more than the other bid's optimal schedule would. All of that is linear in
 * the totals, so a small LP over the two schedules' totals gives each end of each interval.
 *
 * <p>For one bid and one bound B, proven with a further price μ on a total X, this is X ≥ (B - U) / μ, where U is the cost
 * of the best schedule. The LP also draws on the bounds at other bids.
 */
final class Enclosure {
    private static final Name NAME = new Name("enclosure", "", -1);

    private final Evidence evidence;
    private final double referenceBid;

    Enclosure(Evidence evidence, double referenceBid) {
        this.evidence = evidence;
        this.referenceBid = referenceBid;
    }

    /** Holds the change in cost from any optimal schedule at the reference to any at this bid. */
    Optional<Interval> cost(double bid) {
        // Nothing costs less than an optimal schedule at a bid of zero.
        double least = referenceBid == 0 ? 0 : Double.NEGATIVE_INFINITY;
        return range(bid, (here, there) -> here.objectiveAt(Pricing.at(0)).add(-1, there.objectiveAt(Pricing.at(0))))
                .map(range -> within(range, least, Double.POSITIVE_INFINITY));
    }

    /** The same for the MWh taken, which a lower bid cannot lessen. */
    Optional<Interval> extraMwh(double bid) {
        double open = Double.POSITIVE_INFINITY;
        return range(bid, (here, there) -> there.of(ProbedTotal.CURTAILMENT).add(-1, here.of(ProbedTotal.CURTAILMENT)))
                .map(range -> bid < referenceBid ? within(range, 0, open) : within(range, -open, 0));
    }

    /** The same for a pollutant. */
    Optional<Interval> mass(double bid, ProbedTotal pollutant) {
        return range(bid, (here, there) -> here.of(pollutant).add(-1, there.of(pollutant)));
    }

    private static Interval within(Interval range, double least, double most) {
        return new Interval(
                Math.max(least, Math.min(range.low(), most)), Math.max(least, Math.min(range.high(), most)));
    }

    private Optional<Interval> range(double bid, BiFunction<Optimum, Optimum, Sum> change) {
        if (!Double.isFinite(evidence.slack(bid) + evidence.slack(referenceBid))) {
            return Optional.empty();
        }
        return Optional.of(
                bid == referenceBid
                        ? new Interval(0, 0)
                        : new Interval(least(bid, 1, change), 0.0 - least(bid, -1, change)));
    }

    private double least(double bid, int sign, BiFunction<Optimum, Optimum, Sum> change) {
        LinearModel model = new LinearModel();
        Optimum here = new Optimum(model, bid);
        Optimum there = new Optimum(model, referenceBid);
        here.beats(there);
        there.beats(here);
        model.cost(sign, change.apply(here, there));
        return certified(
                model,
                Highs.solve(new Job(model, () -> false).option("presolve", "off"))
                        .duals());
    }

    /** The bound that duals prove by weak duality, so that it does not hang on the LP solver's tolerances. */
    private static double certified(LinearModel model, double[] duals) {
        List<LpColumn> columns = model.columns();
        double[] reduced = columns.stream().mapToDouble(LpColumn::cost).toArray();
        double bound = model.offset();
        for (int index = 0; index < duals.length; index++) {
            LpRow row = model.rows().get(index);
            double dual = Math.max(0, duals[index]);
            bound += dual * row.lower();
            for (int term = 0; term < row.columns().length; term++) {
                reduced[row.columns()[term]] -= dual * row.factors()[term];
            }
        }
        for (int index = 0; index < reduced.length; index++) {
            LpColumn column = columns.get(index);
            bound += reduced[index] * (reduced[index] > 0 ? column.lower() : column.upper());
        }
        return bound;
    }

    /** The unknown totals of an optimal schedule, as differences from those of the best one found. */
    private final class Optimum {
        private final LinearModel model;
        private final double bid;
        private final Footprint best;
        private final double rounding;
        private final Var objective;
        private final List<Var> totals;

        Optimum(LinearModel model, double bid) {
            this.model = model;
            this.bid = bid;
            best = evidence.pool.best(bid);
            rounding = Bounds.PRECISION * (1 + Math.abs(best.objectiveAt(bid)));
            objective = model.continuous(NAME, -evidence.slack(bid) - rounding, rounding);
            totals = Arrays.stream(ProbedTotal.values()).map(this::total).toList();
            for (Map.Entry<Pricing, Double> bound : evidence.bounds.near(bid)) {
                // A bound that a schedule undercuts by a solver's tolerance counts as that schedule's objective.
                double least = Math.min(bound.getValue(), evidence.leastFound(bound.getKey()));
                model.atLeast(NAME, objectiveAt(bound.getKey()), least - Bounds.PRECISION * (1 + Math.abs(least)));
            }
        }

        private Var total(ProbedTotal quantity) {
            Interval range = evidence.extremes.range(quantity);
            return model.continuous(
                    NAME, Math.min(0, range.low() - best.of(quantity)), Math.max(0, range.high() - best.of(quantity)));
        }

        Sum of(ProbedTotal quantity) {
            return Sum.of(totals.get(List.of(ProbedTotal.values()).indexOf(quantity)))
                    .add(best.of(quantity));
        }

        Sum objectiveAt(Pricing pricing) {
            Sum sum = Sum.of(objective).add(best.objectiveAt(bid));
            for (ProbedTotal quantity : ProbedTotal.values()) {
                sum.add(pricing.on(quantity) - Pricing.at(bid).on(quantity), of(quantity));
            }
            return sum;
        }

        void beats(Optimum other) {
            Pricing own = Pricing.at(bid);
            model.atLeast(NAME, other.objectiveAt(own).add(-1, objectiveAt(own)), -rounding);
        }
    }
}
