package cems.study.internal.backcast;

import cems.calibrate.Ledger;
import cems.calibrate.Quantity;
import cems.calibrate.Restriction;
import cems.study.internal.page.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the terminal and the report both say. */
public final class Sentences {
    private Sentences() {}

    public static String finding(Findings findings) {
        Ledger observed = findings.observed();
        Ledger modelled = findings.modelled();
        String fuel = findings.backcast().leadingFuel();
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

    public static String sources(Findings findings) {
        boolean folder = findings.subject().isFolder();
        String overlap = folder
                ? ", which holds scored hours, so this is no test on unseen ones."
                : ", with the scored hours hidden.";
        return "Of the scored hours, the model is given only the fleet's total output as demand, the initial state"
                + (findings.methods().get(0).outages() ? ", outages" : "")
                + " and the gaps in the records. "
                + findings.backcast()
                        .learnedOn()
                        .map(days -> "Habits come from " + days.from() + " to " + days.to()
                                + (findings.overlapsLearning() ? overlap : "."))
                        .orElse(
                                folder
                                        ? "The store lacks the days that the case learned from."
                                        : "No habits were learned.")
                + (folder || findings.subject().learning().leftOut().contains("steam-scale")
                        ? ""
                        : " The two weeks before the scored hours show whether a combined cycle has changed how it reports MW.");
    }

    public static String outages(Findings findings) {
        if (!findings.methods().get(0).outages()) {
            return "No outages were inferred.";
        }
        return "Inferred outages of "
                + Figures.count(findings.units(Restriction.Reason.INFERRED_OUTAGE), "unit")
                + " took away "
                + Figures.percent(findings.outageShare(), 1) + " of all unit-hours, which is "
                + Figures.percent(findings.outageShareOfIdle(), 1) + " of those without output.";
    }

    /** Where a rival that has the same outages comes nearer, by the figures as they are shown. */
    static String losses(Findings findings) {
        Findings.Contender model = findings.methods().get(0);
        List<String> losses = new ArrayList<>();
        for (Findings.Contender rival : findings.methods()) {
            String won = IntStream.range(0, rival.errors().size())
                    .filter(score -> size(rival, score) < size(model, score))
                    .mapToObj(score -> rival.errors().get(score).text())
                    .collect(Collectors.joining(", "));
            if (rival.outages() == model.outages() && !won.isEmpty()) {
                losses.add("The model loses to " + rival.key().replace('_', ' ') + " in: " + won + ".");
            }
        }
        return losses.isEmpty()
                ? "No rival with the same outages comes nearer in any measure."
                : String.join(" ", losses);
    }

    private static double size(Findings.Contender method, int score) {
        return Math.rint(10 * Math.abs(method.errors().get(score).modelled()));
    }
}
