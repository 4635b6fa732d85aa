package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Pollutant;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A case's caps, as amounts to be spent over its hours. */
public final class Budgets {
    private Budgets() {}

    /** The pollutants that have a cap. */
    public static List<Pollutant> capped(Case problem) {
        return Arrays.stream(Pollutant.values())
                .filter(pollutant -> Double.isFinite(problem.emissionCap(pollutant)))
                .toList();
    }

    /** An amount for each pollutant. */
    public static Emissions each(ToDoubleFunction<Pollutant> amount) {
        return new Emissions(
                amount.applyAsDouble(Pollutant.CO2),
                amount.applyAsDouble(Pollutant.SO2),
                amount.applyAsDouble(Pollutant.NOX));
    }

    /** Adds the caps' prices to those that the whole case puts on emissions. */
    public static Case.Builder priced(Case whole, Case.Builder part, Emissions capPrices) {
        for (Pollutant pollutant : Pollutant.values()) {
            if (capPrices.of(pollutant) > 0) {
                part.emissionPrice(pollutant, whole.emissionPrice(pollutant) + capPrices.of(pollutant));
            }
        }
        return part;
    }
}
