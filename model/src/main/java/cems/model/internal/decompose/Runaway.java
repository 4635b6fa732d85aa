package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Market;
import cems.model.internal.instance.Offer;
import cems.model.internal.instance.UnitCosts;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Proves a case infeasible from prices that have run away. If they can be scaled up until the bound passes what any
 * schedule could cost, there is no schedule.
 */
final class Runaway {
    /** A price has run away when it is at this share of a violation's price or more. */
    private static final double SHARE = 0.05;

    private static final double SCALE = 1e6;

    private Runaway() {}

    static boolean provesInfeasible(Instance instance, PriceSearch prices) {
        double[] ray = new double[prices.centre.length];
        Arrays.setAll(
                ray,
                row -> Math.abs(prices.centre[row])
                                > SHARE * instance.markets.get(row).highestPrice()
                        ? SCALE * prices.centre[row]
                        : 0);
        double size = IntStream.range(0, ray.length)
                .mapToDouble(row -> Math.abs(ray[row])
                        * (1 + 1e-5 * Math.abs(instance.markets.get(row).need())))
                .sum();
        // The margin keeps a row that is off by rounding alone from counting as proof.
        return size > 0 && prices.valueAt(ray) > dearestSchedule(instance) + 1e-3 * size;
    }

    private static double dearestSchedule(Instance instance) {
        double cost = 0;
        for (UnitCosts unit : instance.costs) {
            for (int t = 0; t < instance.hours; t++) {
                cost += Math.max(0, Math.max(unit.running(t, 0), unit.running(t, unit.unit.maxMw() - unit.minMw)))
                        + unit.start(unit.tiers() - 1, t);
            }
        }
        for (Market market : instance.markets) {
            for (Offer offer : market.offers().subList(1, market.offers().size() - 1)) {
                cost += Math.max(offer.price() * offer.least(), offer.price() * offer.most());
            }
        }
        return cost;
    }
}
