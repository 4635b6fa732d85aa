package cems.model.internal.thermal;

import cems.model.Case;
import cems.model.CostStep;
import cems.model.FuelCurve;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** What one unit burns, emits and costs, with emission prices folded into the price of its fuel. */
public final class UnitCosts {
    public final Unit unit;

    /** Fuel for an hour at QMIN. */
    public final double minRunFuel;

    public final double minMw;

    /** The variable cost of an hour at QMIN. */
    public final double minRunVariableCost;

    /** Where each segment begins above QMIN, and then the range's end. */
    final double[] segmentFrom;

    private final double[] segmentSlope;
    private final double[] segmentVariableCost;
    private final double[] fuelPrice;
    private final double[][] startCost;
    private final int[] tierAfterHoursOff;
    private final double coldPremium;

    UnitCosts(Case problem, int index) {
        unit = problem.units().get(index);
        minMw = unit.minMw();
        minRunVariableCost = unit.variableCostPerHour(minMw);
        minRunFuel = unit.fuelCurve().mmbtuAt(unit.minMw());
        double[] from =
                DoubleStream.concat(DoubleStream.of(minMw), bendsMw(unit)).toArray();
        segmentFrom = new double[from.length + 1];
        segmentSlope = new double[from.length];
        segmentVariableCost = new double[from.length];
        for (int k = 0; k < from.length; k++) {
            segmentFrom[k] = from[k] - minMw;
            for (FuelCurve.Segment segment : unit.fuelCurve().segments()) {
                segmentSlope[k] = segment.fromMw() <= from[k] ? segment.mmbtuPerMwh() : segmentSlope[k];
            }
            double extra = 0;
            for (CostStep step : unit.variableCostSteps()) {
                extra = step.fromMw() <= from[k] ? step.extraPerMwh() : extra;
            }
            segmentVariableCost[k] = unit.variableCostPerMwh() + extra;
        }
        segmentFrom[from.length] = unit.maxMw() - minMw;
        double emissionCost = problem.emissionCost(unit.emissionsPerMmbtu());
        fuelPrice = new double[problem.hours()];
        Arrays.setAll(fuelPrice, t -> problem.fuelPricePerMmbtu(index, t) + emissionCost);

        tierAfterHoursOff =
                unit.startTiers().stream().mapToInt(StartTier::afterHoursOff).toArray();
        startCost = new double[tiers()][problem.hours()];
        double premium = 0;
        for (int t = 0; t < problem.hours(); t++) {
            for (int tier = 0; tier < tiers(); tier++) {
                startCost[tier][t] = problem.startCost(index, t, tierAfterHoursOff[tier]);
            }
            premium = Math.max(premium, start(tiers() - 1, t) - start(0, t));
        }
        coldPremium = premium;
    }

    private static DoubleStream bendsMw(Unit unit) {
        return DoubleStream.concat(
                        unit.fuelCurve().segments().stream().mapToDouble(FuelCurve.Segment::fromMw),
                        unit.variableCostSteps().stream().mapToDouble(CostStep::fromMw))
                .filter(mw -> mw > unit.minMw() && mw < unit.maxMw())
                .sorted()
                .distinct();
    }

    /** The number of straight segments of the running cost between QMIN and QMAX. */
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

    public double segmentVariableCost(int k) {
        return segmentVariableCost[k];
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
        return unit.runningCost(minMw + aboveMinMw, fuelPrice[t]);
    }

    public int tiers() {
        return tierAfterHoursOff.length;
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
        return startCost[tier][begin];
    }
}
