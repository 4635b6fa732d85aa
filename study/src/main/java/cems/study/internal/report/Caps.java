package cems.study.internal.report;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.Prices;
import cems.model.Totals;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a schedule makes of the case's emission caps, in words. */
public record Caps(Case problem, Totals totals, Optional<Prices> prices) {

    /** A sentence for each cap, with its shadow price. */
    public List<String> sentences() {
        return capped().stream()
                .map(pollutant -> String.format(
                        Locale.ROOT,
                        "%s is %,.0f against a cap of %,.0f %s.%s",
                        name(pollutant),
                        totals.emissions().of(pollutant),
                        problem.emissionCap(pollutant),
                        pollutant == Pollutant.CO2 ? "tons" : "lb",
                        prices.map(known -> price(known, pollutant)).orElse("")))
                .toList();
    }

    private List<Pollutant> capped() {
        return Arrays.stream(Pollutant.values())
                .filter(pollutant -> Double.isFinite(problem.emissionCap(pollutant)))
                .toList();
    }

    private static String price(Prices known, Pollutant pollutant) {
        return String.format(
                Locale.ROOT,
                " The cap's shadow price is %,.2f $/%s.",
                known.capPerMass().of(pollutant),
                pollutant == Pollutant.CO2 ? "ton" : "lb");
    }

    private static String name(Pollutant pollutant) {
        return pollutant == Pollutant.NOX ? "NOx" : pollutant.name();
    }
}
