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

    /**
     * Gives a window its share of what is left of each cap, by what a plan emits in the window's hours and after them. What
     * is spare may be used at once, and what is lacking is borne by all hours alike.
     *
     * @param from the window's first hour, counted as the plan counts
     */
    public static void share(Case whole, Carryover start, Case.Builder window, Trajectory plan, int from, int end) {
        for (Pollutant pollutant : capped(whole)) {
            double left = start.left(whole, pollutant);
            double now = Math.max(0, plan.emitted(pollutant, from, end));
            double later = Math.max(0, plan.emitted(pollutant, end, plan.hours()));
            window.emissionCap(pollutant, now + later <= left ? left - later : left * now / (now + later));
        }
    }
}
