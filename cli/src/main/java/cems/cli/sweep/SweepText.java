package cems.cli.sweep;

import cems.model.Effect;
import java.io.PrintWriter;
import java.util.Locale;

/** A curve on the terminal: the table, the finding, and what lies behind it at the lowest bid. */
public final class SweepText {
    private static final String COLUMNS = "%8s %15s %8s %14s %13s %7s %12s  %s%n";

    private SweepText() {}

    /** Prints a curve that has results. */
    public static void print(Curve curve, PrintWriter out) {
        if (!curve.settings().isEmpty()) {
            out.println(curve.label());
        }
        out.printf(
                Locale.ROOT,
                COLUMNS,
                "Bid",
                "Resource cost $",
                "Gap",
                "Curtailed MWh",
                "CO2 tons",
                "Starts",
                "Effect $",
                "Proven interval $");
        for (BidResult row : curve.bids()) {
            boolean reference = row.bid() == curve.referenceBid();
            out.printf(
                    Locale.ROOT,
                    COLUMNS,
                    Finding.plain(row.bid()),
                    whole(row.number("resource_cost")),
                    Double.isNaN(row.number("gap"))
                            ? "none"
                            : String.format(Locale.ROOT, "%.3f%%", 100 * row.number("gap")),
                    whole(row.number("curtailed_mwh")),
                    whole(row.number("co2_ton")),
                    whole(row.number("starts")),
                    reference ? "" : signed(row.effect().cost()),
                    reference ? "reference" : interval(row.effect()));
        }
        out.println();
        out.println(Finding.of(curve));
        explain(curve.farthest(), out);
        out.println();
    }

    private static void explain(BidResult row, PrintWriter out) {
        Effect effect = row.effect();
        effect.emissionsPerExtraMwh()
                .ifPresent(each -> out.printf(
                        Locale.ROOT,
                        "Each extra MWh taken: %+.2f $, %+.3f tons of CO2, %+.3f lb of SO2, %+.3f lb of NOx.%n",
                        effect.costPerExtraMwh().orElseThrow(),
                        each.co2Ton(),
                        each.so2Lb(),
                        each.noxLb()));
        for (Part part : Part.of(row)) {
            if (Math.abs(part.effect()) >= 0.5) {
                String group = part.group().isEmpty() ? "" : ", " + part.group();
                out.printf(Locale.ROOT, "%14s  %s%s%n", signed(part.effect()), part.quantity(), group);
            }
        }
    }

    private static String interval(Effect effect) {
        return effect.provenCost()
                .map(cost -> signed(cost.low()) + " to " + signed(cost.high())
                        + (cost.includesZero() ? ", includes zero" : ""))
                .orElse("none");
    }

    private static String whole(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value));
    }

    private static String signed(double value) {
        return String.format(Locale.ROOT, "%+,d", Math.round(value));
    }
}
