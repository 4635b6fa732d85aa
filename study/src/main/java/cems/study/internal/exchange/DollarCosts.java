package cems.study.internal.exchange;

import cems.model.Case;
import cems.model.CostStep;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A unit's costs in dollars, priced emissions included, for formats that know no fuel. */
record DollarCosts(Case problem, int index) {
    Unit unit() {
        return problem.units().get(index);
    }

    /** One committed hour at this output. */
    double running(double mw, int hour) {
        return problem.runningCost(index, hour, mw);
    }

    /** The same at the mean fuel price. */
    double meanRunning(double mw) {
        return mean(hour -> running(mw, hour));
    }

    /** A start after so many hours off, at the mean fuel price. */
    double start(int hoursOff) {
        return mean(hour -> problem.startCost(index, hour, hoursOff));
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

    private double mean(IntToDoubleFunction cost) {
        return fuelPriceVaries()
                ? IntStream.range(0, problem.hours()).mapToDouble(cost).sum() / problem.hours()
                : cost.applyAsDouble(0);
    }
}
