package cems.model.internal.sweep;

import cems.model.UnitTotals;
import java.util.ArrayList;
import java.util.List;

/**
 * Pushes one quantity one way, with a further price μ on it. The price only decides how narrow an interval or how wide a
 * spread comes out, never whether it holds. It is remembered from one bid to the next.
 */
final class Direction {
    private static final int MOST_TRIES = 3;

    /** A price within this factor of the best one gives an interval at most a tenth wider. */
    private static final double NEAR_ENOUGH = 1.5;

    /** Within this one, two fifths wider. A probe of a long rolling case is too dear to repeat for less. */
    private static final double NEAR_ENOUGH_ROLLING = 2.4;

    /** A closed gap would ask for a price of zero. This share of the objective stands in. */
    private static final double LEAST_SLACK = 1e-5;

    private static final double LARGEST_STEP = 10;

    /** The search for the spread aims at this share of the gap, and is content with that one. */
    private static final double AIM = 0.85;

    private static final double CONTENT = 0.6;

    /** Away from the reference, whose spread is part of every effect's, it aims lower so that one solve mostly does. */
    private static final double QUICK_AIM = 0.7;

    private static final double QUICK_CONTENT = 0.25;

    private final SweepPlan plan;
    private final Evidence evidence;
    private final LimitedSolves solves;
    private final ProbedTotal quantity;
    private final int sign;
    private final double dearest;

    /** The price that pushes the schedule a dollar above the optimum. That loss grows as the price's square. */
    private double pricePerRootDollar = Double.NaN;

    /** A sign of 1 pushes the quantity down, and one of -1 up. */
    Direction(SweepPlan plan, Evidence evidence, LimitedSolves solves, ProbedTotal quantity, int sign) {
        this.plan = plan;
        this.evidence = evidence;
        this.solves = solves;
        this.quantity = quantity;
        this.sign = sign;
        dearest = sign > 0 || quantity == ProbedTotal.CURTAILMENT
                ? Double.POSITIVE_INFINITY
                : evidence.extremes.largestRebate(quantity.pollutant());
    }

    /**
     * Narrows this side of the quantity's interval. A probe falls short of the best schedule's objective by the slack g,
     * and by about aμ² for what the price moves. That shortfall over μ is the interval's reach, least where the two parts
     * are equal.
     *
     * @param floor what a probe falls short by with no price at all
     */
    List<Probe> bound(double bid, double floor) {
        List<Probe> probes = new ArrayList<>();
        double slack = floor + LEAST_SLACK * (1 + Math.abs(evidence.objective(bid)));
        double price = priceFor(bid, slack);
        while (probes.size() < MOST_TRIES && isOpen(bid)) {
            Probe probe = solves.bound(bid, Pricing.at(bid, quantity, sign * price));
            probes.add(probe);
            double shortfall = evidence.pool.best(bid).objectiveAt(probe.pricing()) - probe.bound();
            double next = Math.min(dearest, price * step(slack, shortfall - floor));
            pricePerRootDollar = next / Math.sqrt(slack);
            if (Math.max(next / price, price / next) < (plan.horizon().isEmpty() ? NEAR_ENOUGH : NEAR_ENOUGH_ROLLING)) {
                break;
            }
            price = next;
        }
        return probes;
    }

    /** Looks for the schedule furthest this way among those that cost at most so much above the cheapest. */
    List<Probe> spread(double bid, double allowed) {
        List<Probe> probes = new ArrayList<>();
        boolean thorough = bid == plan.referenceBid();
        double aim = (thorough ? AIM : QUICK_AIM) * allowed;
        double enough = (thorough ? CONTENT : QUICK_CONTENT) * allowed;
        double price = priceFor(bid, aim);
        while (probes.size() < MOST_TRIES && isOpen(bid)) {
            Probe probe = solves.schedule(bid, Pricing.at(bid, quantity, sign * price));
            probes.add(probe);
            double loss = probe.found()
                    .map(found -> found.totals().objective() - evidence.objective(bid))
                    .orElse(allowed);
            double next = Math.min(dearest, price * step(aim, loss));
            if ((loss >= enough && loss <= allowed) || next == price) {
                break;
            }
            price = next;
        }
        return probes;
    }

    /** Whether the best schedule leaves any room this way, and a probe could tell. */
    private boolean isOpen(double bid) {
        double total = evidence.pool.best(bid).of(quantity);
        double room = sign > 0
                ? total - evidence.extremes.range(quantity).low()
                : evidence.extremes.range(quantity).high() - total;
        return room > 1e-6 && dearest > 0 && !plan.isStopped();
    }

    /** The factor on a price that turns the loss seen into the one wanted. */
    private static double step(double wanted, double seen) {
        return seen <= 0 ? LARGEST_STEP : Math.max(1 / LARGEST_STEP, Math.min(Math.sqrt(wanted / seen), LARGEST_STEP));
    }

    /** At first, the guess that a price worth 1% of the objective moves the quantity by 1% of its scale. */
    private double priceFor(double bid, double loss) {
        if (Double.isNaN(pricePerRootDollar)) {
            double most = evidence.extremes.range(quantity).high();
            double scale =
                    quantity == ProbedTotal.CURTAILMENT ? 0.1 * most : Math.max(emissionScale(bid), 0.001 * most);
            pricePerRootDollar = Math.sqrt(1 + Math.abs(evidence.objective(bid))) / Math.max(scale, 1e-6);
        }
        return Math.min(dearest, pricePerRootDollar * Math.sqrt(loss));
    }

    /** A price moves output between units as far as their rates differ, so the scale grows with that difference. */
    private double emissionScale(double bid) {
        Footprint best = evidence.pool.best(bid);
        double mwh = 0;
        double squares = 0;
        for (UnitTotals unit : evidence.pool.found(best).solution().totals().units()) {
            if (unit.energyMwh() > 1) {
                mwh += unit.energyMwh();
                squares += Math.pow(unit.emissions().of(quantity.pollutant()), 2) / unit.energyMwh();
            }
        }
        double total = best.of(quantity);
        return Math.max(2 * Math.sqrt(Math.max(0, squares * mwh - total * total)), total / 2);
    }
}
