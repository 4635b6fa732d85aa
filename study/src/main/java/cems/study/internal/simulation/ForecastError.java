package cems.study.internal.simulation;

import cems.model.Case;
import cems.study.internal.page.Figures;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How far one quantity's forecast lies from what happened. Errors are shares of the mean actual value. */
public record ForecastError(String name, int hours, IntToDoubleFunction actualMw, IntToDoubleFunction expectedMw) {
    /** A forecast of demand that is off by more on average is likely one of something else. */
    private static final double SUSPECT_BIAS = 0.15;

    /** That of demand, then that of all curtailable sources together. */
    static List<ForecastError> of(Case actual, Case expected) {
        return List.of(
                new ForecastError("demand", actual.hours(), actual::demandMw, expected::demandMw),
                new ForecastError("renewables", actual.hours(), available(actual), available(expected)));
    }

    /** A sentence if the forecast of demand is far off on average. */
    public static Optional<String> warning(Case actual, Case expected) {
        double bias = of(actual, expected).get(0).bias();
        return Math.abs(bias) > SUSPECT_BIAS
                ? Optional.of("The forecast of demand is " + Figures.percent(Math.abs(bias), 0)
                        + (bias > 0 ? " above" : " below") + " the case's on average. Check that both count the same"
                        + " load: a case's demand may be net of nuclear output and imports.")
                : Optional.empty();
    }

    /** Above 0 where too much is expected. NaN if nothing happens. */
    double bias() {
        return share(this::errorMw);
    }

    double meanAbsolute() {
        return share(hour -> Math.abs(errorMw(hour)));
    }

    double errorMw(int hour) {
        return expectedMw.applyAsDouble(hour) - actualMw.applyAsDouble(hour);
    }

    private double share(IntToDoubleFunction mw) {
        double all = IntStream.range(0, hours).mapToDouble(actualMw).sum();
        return all > 0 ? IntStream.range(0, hours).mapToDouble(mw).sum() / all : Double.NaN;
    }

    private static IntToDoubleFunction available(Case problem) {
        return hour -> problem.renewables().stream()
                .mapToDouble(source -> source.availableMw(hour))
                .sum();
    }
}
