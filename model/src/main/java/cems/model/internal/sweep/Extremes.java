package cems.model.internal.sweep;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Interval;
import cems.model.Pollutant;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What a case's numbers allow of each quantity, with no solve. */
final class Extremes {
    private final Case problem;
    private final Map<ProbedTotal, Interval> ranges = new EnumMap<>(ProbedTotal.class);

    Extremes(BidCases cases) {
        problem = cases.problem;
        double curtailable = cases.sources().stream()
                .flatMapToDouble(source -> IntStream.range(0, problem.hours())
                        .mapToDouble(hour -> source.availableMw(hour) - source.minimumMw(hour)))
                .sum();
        ranges.put(ProbedTotal.CURTAILMENT, new Interval(0, curtailable));
        ProbedTotal.POLLUTANTS.forEach(quantity -> ranges.put(quantity, mass(quantity.pollutant())));
    }

    /** No schedule lies outside it. */
    Interval range(ProbedTotal quantity) {
        return Objects.requireNonNull(ranges.get(quantity));
    }

    /**
     * The most that may be taken off a pollutant's price. Beyond it, a bent fuel curve would cost less at the margin
     * the higher the output, or a cold start less than a hot one, and the solver's bounds rest on neither being so.
     */
    double largestRebate(Pollutant pollutant) {
        double largest = Double.POSITIVE_INFINITY;
        for (int index = 0; index < problem.units().size(); index++) {
            Unit unit = problem.units().get(index);
            List<StartTier> tiers = unit.startTiers();
            double fuelPrice = Double.POSITIVE_INFINITY;
            double startPrice = Double.POSITIVE_INFINITY;
            for (int hour = 0; hour < problem.hours(); hour++) {
                fuelPrice = Math.min(fuelPrice, problem.fuelPricePerMmbtu(index, hour));
                startPrice = Math.min(startPrice, problem.startupFuelPricePerMmbtu(index, hour));
            }
            if (unit.fuelCurve().segments().size() > 1) {
                largest = Math.min(largest, breakEven(fuelPrice, unit.emissionsPerMmbtu(), pollutant));
            }
            for (int tier = 1; tier < tiers.size(); tier++) {
                StartTier warmer = tiers.get(tier - 1);
                double fuel = tiers.get(tier).fuelMmbtu() - warmer.fuelMmbtu();
                Emissions more =
                        tiers.get(tier).emissions().plus(warmer.emissions().times(-1));
                largest = Math.min(largest, breakEven(startPrice * fuel, more, pollutant));
            }
        }
        // A margin for rounding.
        return 0.999 * largest;
    }

    /** The rebate at which something that costs and emits so much comes free. */
    private double breakEven(double cost, Emissions emitted, Pollutant pollutant) {
        double priced = cost;
        for (Pollutant each : Pollutant.values()) {
            priced += problem.emissionPrice(each) * emitted.of(each);
        }
        return emitted.of(pollutant) > 0 ? priced / emitted.of(pollutant) : Double.POSITIVE_INFINITY;
    }

    /** At most, every unit burns its most in every hour, and begins its coldest start too. */
    private Interval mass(Pollutant pollutant) {
        double least = 0;
        double most = 0;
        for (Unit unit : problem.units()) {
            FuelCurve curve = unit.fuelCurve();
            DoubleSummaryStatistics fuel = DoubleStream.concat(
                            DoubleStream.of(unit.maxMw()),
                            curve.segments().stream().mapToDouble(FuelCurve.Segment::fromMw))
                    .map(mw -> curve.mmbtuAt(Math.max(unit.minMw(), Math.min(mw, unit.maxMw()))))
                    .summaryStatistics();
            double rate = unit.emissionsPerMmbtu().of(pollutant);
            StartTier coldest = unit.startTiers().get(unit.startTiers().size() - 1);
            least += rate * Math.min(0, fuel.getMin());
            most += rate * Math.max(0, fuel.getMax()) + coldest.emissions().of(pollutant);
        }
        return new Interval(least * problem.hours(), Math.min(most * problem.hours(), problem.emissionCap(pollutant)));
    }
}
