package cems.cli.solve;

import cems.model.CostPart;
import cems.model.Totals;
import java.io.PrintWriter;
import java.util.Locale;

/** Figures as the terminal shows them. One that is not known is a dash. */
final class TotalsText {
    private TotalsText() {}

    static String money(double dollars) {
        return Double.isFinite(dollars) ? String.format(Locale.ROOT, "%,.2f", dollars + 0.0) : "-";
    }

    static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.3f%%", 100 * share) : "-";
    }

    static void line(PrintWriter out, String name, String figure, String unit) {
        out.println(
                String.format(Locale.ROOT, "%-22s %18s %s", name, figure, unit).stripTrailing());
    }

    /** Cost by part, and what the schedule emits and leaves unused. */
    static void totals(PrintWriter out, Totals totals) {
        line(out, "Objective", money(totals.objective()), "$");
        line(out, "  resource cost", money(totals.resourceCost()), "$");
        for (CostPart part : CostPart.values()) {
            if (part != CostPart.CURTAILMENT && Math.abs(totals.cost(part)) >= 0.005) {
                line(
                        out,
                        "    " + part.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        money(totals.cost(part)),
                        "$");
            }
        }
        line(out, "  curtailment penalty", money(totals.curtailmentPenalty()), "$");
        line(out, "Curtailed", money(totals.curtailedMwh()), "MWh");
        line(out, "Unserved", money(totals.unservedMwh()), "MWh");
        line(out, "CO2", money(totals.emissions().co2Ton()), "short tons");
        line(out, "SO2", money(totals.emissions().so2Lb()), "lb");
        line(out, "NOx", money(totals.emissions().noxLb()), "lb");
        line(out, "Starts", String.valueOf(totals.starts()), "");
    }
}
