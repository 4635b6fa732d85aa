package cems.study.internal.simulation;

import cems.model.Totals;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One total of what happened, beside that of perfect foresight, which is NaN if there is none.
 *
 * @param key as in summary.json
 */
record Comparison(String key, String words, double realTime, double perfectForesight) {
    private record Figure(String key, String words, ToDoubleFunction<Totals> of) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("objective", "Objective ($)", Totals::objective),
            new Figure("resource_cost", "Resource cost ($)", Totals::resourceCost),
            new Figure("curtailed_mwh", "Curtailed (MWh)", Totals::curtailedMwh),
            new Figure("unserved_mwh", "Unserved (MWh)", Totals::unservedMwh),
            new Figure("reserve_shortfall_mwh", "Reserve not held (MWh)", Totals::reserveShortfallMwh),
            new Figure("spilled_mwh", "Thermal output spilled (MWh)", Totals::spilledMwh),
            new Figure("co2_ton", "CO2 (tons)", totals -> totals.emissions().co2Ton()),
            new Figure("so2_lb", "SO2 (lb)", totals -> totals.emissions().so2Lb()),
            new Figure("nox_lb", "NOx (lb)", totals -> totals.emissions().noxLb()),
            new Figure("starts", "Starts", Totals::starts));

    /** The objective comes first. */
    static List<Comparison> of(Totals real, Optional<Totals> foreseen) {
        return FIGURES.stream()
                .map(figure -> new Comparison(
                        figure.key(),
                        figure.words(),
                        figure.of().applyAsDouble(real),
                        foreseen.map(figure.of()::applyAsDouble).orElse(Double.NaN)))
                .toList();
    }

    double difference() {
        return realTime - perfectForesight;
    }

    /** The difference as a share of the figure with perfect foresight, or NaN if that is nothing. */
    double share() {
        return Math.abs(perfectForesight) >= 0.005 ? difference() / Math.abs(perfectForesight) : Double.NaN;
    }
}
