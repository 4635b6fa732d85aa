package cems.study.internal.ensemble;

import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The 95% intervals of one unit's fitted values.
 *
 * @param fitted the unit as its fleet file has it
 */
record UnitIntervals(Unit fitted, Map<FittedValue, Range> ranges) {
    private static final double Z_95 = 1.96;

    /** A line that would burn less than nothing is drawn again, so often at most. */
    private static final int MOST_LINES_TRIED = 100;

    /**
     * How far an interval reaches on each side of its value.
     *
     * @param correlation of B's error with A's; NaN where none is stated
     */
    record Range(double below, double above, double correlation) {
        static final Range NONE = new Range(0, 0, 0);

        /** A normal deviate on each side's own scale, so that the value stays the median and the ends their quantiles. */
        double shift(double deviate) {
            return deviate / Z_95 * (deviate < 0 ? below : above);
        }
    }

    boolean varies(InputGroup group) {
        return ranges.keySet().stream().anyMatch(value -> value.group == group);
    }

    /** The unit, which a mix may have resized, with one group of its values drawn. */
    Unit drawn(Unit unit, InputGroup group, Random random) {
        double size = fitted.maxMw() > 0 ? unit.maxMw() / fitted.maxMw() : 1;
        Unit.Builder changed = unit.toBuilder();
        return (switch (group) {
                    case FUEL_PRICES -> changed;
                    case FUEL_LINES -> changed.fuelCurve(line(unit, size, random));
                    case EMISSION_RATES ->
                        changed.emissionsPerMmbtu(new Emissions(
                                amount(FittedValue.CO2_TON_PER_MMBTU, random.nextGaussian()),
                                amount(FittedValue.SO2_LB_PER_MMBTU, random.nextGaussian()),
                                amount(FittedValue.NOX_LB_PER_MMBTU, random.nextGaussian())));
                    case START_UPS -> starts(unit, size, random);
                    case VARIABLE_COSTS ->
                        changed.variableCostPerMwh(unit.variableCostPerMwh()
                                + range(FittedValue.VARIABLE_COST_PER_MWH).shift(random.nextGaussian()));
                })
                .build();
    }

    /** A steeper line has a lower intercept. Without a stated correlation, it turns about the middle of the range. */
    private FuelCurve line(Unit unit, double size, Random random) {
        Range slope = range(FittedValue.A_MMBTU_PER_MWH);
        Range intercept = range(FittedValue.B_MMBTU_PER_H);
        double turning = (fitted.minMw() + fitted.maxMw()) / 2 * (slope.below() + slope.above());
        double correlation = Double.isNaN(intercept.correlation())
                ? -Math.min(1, turning / (intercept.below() + intercept.above()))
                : intercept.correlation();
        FuelCurve curve = unit.fuelCurve();
        for (int tries = 0; tries < MOST_LINES_TRIED; tries++) {
            double first = random.nextGaussian();
            double second = correlation * first + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            FuelCurve drawn = new FuelCurve(
                    curve.noLoadMmbtuPerHour() + size * intercept.shift(second),
                    curve.segments().stream()
                            .map(part -> new FuelCurve.Segment(part.fromMw(), part.mmbtuPerMwh() + slope.shift(first)))
                            .toList());
            if (drawn.segments().get(0).mmbtuPerMwh() >= 0 && drawn.mmbtuAt(unit.minMw()) >= 0) {
                return drawn;
            }
        }
        return curve;
    }

    /** A start's fuel and emissions come from the same starts, so they move together. Colder starts keep their ratios. */
    private Unit.Builder starts(Unit unit, double size, Random random) {
        double deviate = random.nextGaussian();
        List<StartTier> tiers = unit.startTiers().stream()
                .map(tier -> new StartTier(
                        tier.afterHoursOff(),
                        tier.fuelMmbtu() * factor(FittedValue.STARTUP_FUEL_MMBTU, deviate),
                        new Emissions(
                                tier.emissions().co2Ton() * factor(FittedValue.STARTUP_CO2_TON, deviate),
                                tier.emissions().so2Lb() * factor(FittedValue.STARTUP_SO2_LB, deviate),
                                tier.emissions().noxLb() * factor(FittedValue.STARTUP_NOX_LB, deviate)),
                        tier.cost()))
                .toList();
        return unit.toBuilder()
                .startTiers(tiers)
                .startupCost(size * amount(FittedValue.STARTUP_COST, random.nextGaussian()));
    }

    private double factor(FittedValue value, double deviate) {
        return value.of(fitted) > 0 ? amount(value, deviate) / value.of(fitted) : 1;
    }

    private double amount(FittedValue value, double deviate) {
        return Math.max(0, value.of(fitted) + range(value).shift(deviate));
    }

    private Range range(FittedValue value) {
        return ranges.getOrDefault(value, Range.NONE);
    }
}
