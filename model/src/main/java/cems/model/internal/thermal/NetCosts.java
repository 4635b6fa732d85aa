package cems.model.internal.thermal;

import cems.model.Emissions;
import cems.model.internal.coupling.Products;
import cems.model.internal.network.RadialLimit;

/** One unit's costs less what it earns, at given prices of the products. */
final class NetCosts {
    final SidePrices side;

    private final Products products;
    private final UnitCosts costs;
    private final UnitLimits limits;
    private final RadialLimit[] radial;
    private final double[] profileMw;
    private final double[] capCostOfStart;
    private final double[] bestGainFrom;
    private final double[] hourAtMinimum;

    /** The net cost of a further MW in each segment, in the hour last looked at. */
    private final double[] slopes;

    private int slopesHour;
    private double[] prices = new double[0];
    private double capCostOfFuel;
    private double coldPremium;

    NetCosts(ThermalUnit unit) {
        products = unit.products;
        costs = unit.costs;
        limits = unit.limits;
        radial = unit.radial.toArray(RadialLimit[]::new);
        side = new SidePrices(limits.span);
        profileMw = costs.unit.startupProfileMw().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        capCostOfStart = new double[costs.tiers()];
        hourAtMinimum = new double[limits.hours];
        slopes = new double[costs.segments()];
        bestGainFrom = new double[limits.hours + 1];
    }

    void setPrices(double[] productPrices) {
        prices = productPrices;
        slopesHour = -1;
        capCostOfFuel = capCost(costs.unit.emissionsPerMmbtu());
        for (int tier = 0; tier < capCostOfStart.length; tier++) {
            capCostOfStart[tier] = capCost(costs.unit.startTiers().get(tier).emissions());
        }
        coldPremium = costs.coldPremium() + capCostOfStart[capCostOfStart.length - 1] - capCostOfStart[0];
        for (int t = limits.hours - 1; t >= 0; t--) {
            hourAtMinimum[t] = atMinimum(t) - side.on[t];
            double best = hourAtMinimum[t] - reservePrice(t) * limits.headroom(t);
            double fuelPrice = fuelPrice(t);
            double earned = earnedPerMw(t);
            for (int k = 0; k < slopes.length && slope(k, fuelPrice, earned) < 0; k++) {
                best += slope(k, fuelPrice, earned) * (costs.segmentFrom(k + 1) - costs.segmentFrom(k));
            }
            bestGainFrom[t] = bestGainFrom[t + 1] > best ? bestGainFrom[t + 1] - best : 0;
        }
    }

    double reservePrice(int t) {
        return products.hasReserve ? prices[products.reserve(t)] : 0;
    }

    /** Adds a committed hour's net cost to a function of output. Each MW made is a MW of reserve not sold. */
    void addHour(int t, ConvexCurve curve, double constant) {
        if (slopesHour != t) {
            double fuelPrice = fuelPrice(t);
            double earned = earnedPerMw(t);
            for (int k = 0; k < slopes.length; k++) {
                slopes[k] = slope(k, fuelPrice, earned);
            }
            slopesHour = t;
        }
        curve.addPieces(constant + hourAtMinimum[t], costs.segmentFrom, slopes);
        for (RadialLimit limit : radial) {
            curve.addHinge(limit.mostMw().applyAsDouble(t) - costs.minMw, limit.pricePerMwh());
        }
    }

    /** The cost of a start whose first start-up hour is {@code begin}, before what its output earns. */
    double start(int tier, int begin) {
        return costs.start(tier, begin) + capCostOfStart[tier];
    }

    /** What the start-up hours before the committed hour t earn. */
    double startupRevenue(int t) {
        int begin = t - profileMw.length;
        double revenue = side.start[t];
        for (int hour = Math.max(0, begin); hour < Math.min(t, limits.hours); hour++) {
            revenue += prices[products.energy(hour)] * profileMw[hour - begin];
        }
        return revenue;
    }

    /** No run that is still on before t gains more by going on, even counting a warmer next start. */
    double mostToGain(int t) {
        return bestGainFrom[t] + coldPremium;
    }

    /** The cost of burning one MMBtu, with what the caps charge for it. */
    private double fuelPrice(int t) {
        return capCostOfFuel + costs.fuelPrice(t);
    }

    private double atMinimum(int t) {
        return fuelPrice(t) * costs.minRunFuel + costs.minRunVariableCost - prices[products.energy(t)] * costs.minMw;
    }

    private double earnedPerMw(int t) {
        return prices[products.energy(t)] + side.aboveMin[t] - reservePrice(t);
    }

    private double slope(int k, double fuelPrice, double earnedPerMw) {
        return fuelPrice * costs.segmentMmbtuPerMwh(k) + costs.segmentVariableCost(k) - earnedPerMw;
    }

    private double capCost(Emissions emissions) {
        double cost = 0;
        for (int i = 0; i < products.capped.size(); i++) {
            cost += prices[products.emission(i)] * emissions.of(products.capped.get(i));
        }
        return cost;
    }
}
