package cems.cli.backcast;

import cems.calibrate.internal.backcast.Inference;
import cems.calibrate.internal.backcast.Ledger;
import cems.calibrate.internal.backcast.Quantity;
import cems.calibrate.internal.backcast.Restriction;
import cems.study.internal.page.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What the terminal and the report both say. */
final class Sentences {
    private Sentences() {}

    static String finding(Findings findings) {
        Ledger observed = findings.observed();
        Ledger modelled = findings.modelled();
        String fuel = findings.leadingFuel();
        double co2 = modelled.error(observed, Quantity.CO2_TON);
        return (Double.isNaN(co2)
                        ? "The monitors report no CO2."
                        : "The model's CO2 is " + Figures.percent(Math.abs(co2), 1) + (co2 < 0 ? " below" : " above")
                                + " the monitors'.")
                + " It gives " + fuel + " " + Figures.percent(modelled.share(fuel), 1)
                + " of the output against an observed "
                + Figures.percent(observed.share(fuel), 1) + ", and makes "
                + Figures.count(Math.round(modelled.total(Quantity.STARTS)), "start")
                + " against " + Figures.whole(observed.total(Quantity.STARTS)) + ".";
    }

    static String sources(Findings findings) {
        return "Of the scored hours, the model is given only the fleet's total output as demand, the initial state"
                + (findings.backcast().infers(Inference.OUTAGES) ? ", outages" : "")
                + " and the gaps in the records. "
                + findings.backcast()
                        .learnedOn()
                        .map(span -> "Habits come from " + span.text()
                                + (span.overlaps(findings.backcast().scored())
                                        ? ", with the scored hours hidden."
                                        : "."))
                        .orElse("No habits were learned.")
                + (findings.backcast().infers(Inference.STEAM_SCALE)
                        ? " The two weeks before the scored hours show whether a combined cycle has changed how it reports MW."
                        : "");
    }

    static String outages(Findings findings) {
        if (!findings.backcast().infers(Inference.OUTAGES)) {
            return "No outages were inferred.";
        }
        return "Inferred outages of "
                + Figures.count(findings.run().setup().units(Restriction.Reason.INFERRED_OUTAGE), "unit")
                + " took away "
                + Figures.percent(findings.outageShare(), 1) + " of all unit-hours, which is "
                + Figures.percent(findings.outageShareOfIdle(), 1) + " of those without output.";
    }

    /** Where a rival that has the same outages comes nearer, by the figures as they are shown. */
    static String losses(Findings findings) {
        Findings.Method model = findings.methods().get(0);
        List<String> losses = new ArrayList<>();
        for (Findings.Method rival : findings.methods()) {
            String won = Score.all(findings).stream()
                    .filter(score ->
                            Math.rint(10 * Math.abs(score.of(rival))) < Math.rint(10 * Math.abs(score.of(model))))
                    .map(Score::heading)
                    .collect(Collectors.joining(", "));
            if (rival.outages() == model.outages() && !won.isEmpty()) {
                losses.add("The model loses to " + rival.key().replace('_', ' ') + " in: " + won + ".");
            }
        }
        return losses.isEmpty()
                ? "No rival with the same outages comes nearer in any measure."
                : String.join(" ", losses);
    }
}
