package cems.model.internal.instance;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Pollutant;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.Arrays;
import java.util.List;

/** What one unit burns, emits and costs, with emission prices folded into the price of its fuel. */
public final class UnitCosts {
    public final Unit unit;

    /** Fuel for an hour at QMIN. */
    public final double minRunFuel;

    public final double minMw;
    public final double variableCost;

    private final double[] segmentFrom;
    private final double[] segmentSlope;
    private final double[] fuelPrice;
    private final double[] startFuelPrice;
    private final double[] startEmissionCost;
    private final double[] startFuel;
    private final int[] tierAfterHoursOff;
    private final double coldPremium;

    UnitCosts(Case problem, int index) {
        unit = problem.units().get(index);
        minMw = unit.minMw();
        variableCost = unit.variableCostPerMwh();
        minRunFuel = unit.fuelCurve().mmbtuAt(unit.minMw());
        List<FuelCurve.Segment> all = unit.fuelCurve().segments();
        int first = (int) all.stream()
                        .filter(segment -> segment.fromMw() <= unit.minMw())
                        .count()
                - 1;
        int count = Math.max(
                1,
                (int) all.stream()
                                .filter(segment -> segment.fromMw() < unit.maxMw())
                                .count()
                        - first);
        segmentFrom = new double[count + 1];
        segmentSlope = new double[count];
        for (int k = 0; k < count; k++) {
            segmentFrom[k] = Math.max(0, all.get(first + k).fromMw() - unit.minMw());
            segmentSlope[k] = all.get(first + k).mmbtuPerMwh();
        }
        segmentFrom[count] = unit.maxMw() - unit.minMw();
        double emissionCost = priced(problem, unit.emissionsPerMmbtu());
        fuelPrice = new double[problem.hours()];
        startFuelPrice = new double[problem.hours()];
        Arrays.setAll(fuelPrice, t -> problem.fuelPricePerMmbtu(index, t) + emissionCost);
        Arrays.setAll(startFuelPrice, t -> problem.startupFuelPricePerMmbtu(index, t));
        startEmissionCost = unit.startTiers().stream()
                .mapToDouble(tier -> priced(problem, tier.emissions()))
                .toArray();
        startFuel = unit.startTiers().stream().mapToDouble(StartTier::fuelMmbtu).toArray();
        tierAfterHoursOff =
                unit.startTiers().stream().mapToInt(StartTier::afterHoursOff).toArray();
        double premium = 0;
        for (int t = 0; t < problem.hours(); t++) {
            premium = Math.max(premium, start(tiers() - 1, t) - start(0, t));
        }
        coldPremium = premium;
    }

    private static double priced(Case problem, Emissions emissions) {
        double cost = 0;
        for (Pollutant pollutant : Pollutant.values()) {
            cost += problem.emissionPrice(pollutant) * emissions.of(pollutant);
        }
        return cost;
    }

    /** The number of the fuel curve's segments between QMIN and QMAX. */
    public int segments() {
        return segmentSlope.length;
    }

    /** Where a segment begins, above QMIN. One past the last gives the range's end. */
    public double segmentFrom(int k) {
        return segmentFrom[k];
    }

    public double segmentMmbtuPerMwh(int k) {
        return segmentSlope[k];
    }

    /** How much of an output above QMIN lies in a segment. */
    public double inSegment(int k, double aboveMinMw) {
        return Math.max(0, Math.min(aboveMinMw, segmentFrom[k + 1]) - segmentFrom[k]);
    }

    /** Fuel for a committed hour. */
    public double fuel(double aboveMinMw) {
        double fuel = minRunFuel;
        for (int k = 0; k < segmentSlope.length; k++) {
            fuel += segmentSlope[k] * inSegment(k, aboveMinMw);
        }
        return fuel;
    }

    /** The cost of burning one MMBtu, with what it emits. */
    public double fuelPrice(int t) {
        return fuelPrice[t];
    }

    /** The cost of a committed hour. */
    public double running(int t, double aboveMinMw) {
        return fuelPrice[t] * fuel(aboveMinMw) + variableCost * (minMw + aboveMinMw);
    }

    public int tiers() {
        return startEmissionCost.length;
    }

    public int tierAfterHoursOff(int tier) {
        return tierAfterHoursOff[tier];
    }

    /** The most that the coldest start ever costs above the hot one. */
    public double coldPremium() {
        return coldPremium;
    }

    /** The tier of a start after so many hours off. */
    public int tier(int hoursOff) {
        int tier = tiers() - 1;
        while (tier > 0 && tierAfterHoursOff[tier] > hoursOff) {
            tier--;
        }
        return tier;
    }

    /** The cost of a start whose first start-up hour is {@code begin}. */
    public double start(int tier, int begin) {
        return startFuelPrice[begin] * startFuel[tier] + startEmissionCost[tier];
    }
}
