package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.CostStep;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Pollutant;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A unit's costs in dollars, priced emissions included, for formats that know no fuel. */
record UnitCosts(Case problem, int index) {
    Unit unit() {
        return problem.units().get(index);
    }

    /** One committed hour at this output. */
    double running(double mw, int hour) {
        return running(mw, problem.fuelPricePerMmbtu(index, hour));
    }

    /** The same at the mean fuel price. */
    double meanRunning(double mw) {
        return running(mw, mean(hour -> problem.fuelPricePerMmbtu(index, hour)));
    }

    /** A start after so many hours off, at the mean fuel price. */
    double start(int hoursOff) {
        StartTier tier = unit().startTiers().stream()
                .filter(each -> each.afterHoursOff() <= hoursOff)
                .reduce((warmer, colder) -> colder)
                .orElseThrow();
        return tier.fuelMmbtu() * mean(hour -> problem.startupFuelPricePerMmbtu(index, hour))
                + priced(tier.emissions())
                + tier.cost();
    }

    /** The outputs between QMIN and QMAX at which the cost bends. */
    List<Double> bendsMw() {
        return Stream.concat(
                        unit().fuelCurve().segments().stream().map(FuelCurve.Segment::fromMw),
                        unit().variableCostSteps().stream().map(CostStep::fromMw))
                .sorted()
                .distinct()
                .filter(mw -> mw > unit().minMw() && mw < unit().maxMw())
                .toList();
    }

    boolean fuelPriceVaries() {
        return anyHour(hour -> problem.fuelPricePerMmbtu(index, hour) != problem.fuelPricePerMmbtu(index, 0));
    }

    boolean anyHour(IntPredicate holds) {
        return IntStream.range(0, problem.hours()).anyMatch(holds);
    }

    private double running(double mw, double fuelPrice) {
        return unit().fuelCurve().mmbtuAt(mw) * (fuelPrice + priced(unit().emissionsPerMmbtu()))
                + unit().variableCostPerHour(mw);
    }

    private double mean(IntToDoubleFunction price) {
        return fuelPriceVaries()
                ? IntStream.range(0, problem.hours()).mapToDouble(price).sum() / problem.hours()
                : price.applyAsDouble(0);
    }

    private double priced(Emissions masses) {
        return Arrays.stream(Pollutant.values())
                .mapToDouble(pollutant -> masses.of(pollutant) * problem.emissionPrice(pollutant))
                .sum();
    }
}
