package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Effect;
import cems.model.Interval;
import cems.model.Pollutant;
import java.util.Locale;

/** Says in words what a sweep found, and how sure that is. */
public final class Finding {
    private Finding() {}

    /** The finding at the bid farthest from the reference. */
    public static String of(Curve curve) {
        return curve.bids().isEmpty() ? "No result: " + curve.failure() : at(curve, curve.farthest());
    }

    private static String at(Curve curve, BidResult row) {
        if (row.bid() == curve.referenceBid()) {
            return "An effect needs a second bid beside " + CsvWriter.format(row.bid()) + " $/MWh.";
        }
        Effect effect = row.effect();
        BidResult reference = curve.reference();
        if (effect.cost() == 0 && effect.extraMwh() == 0) {
            return unchanged(curve, row)
                    + effect.provenCost().map(cost -> " " + proof(cost)).orElse("");
        }
        return String.format(
                Locale.ROOT,
                "Against a bid of %s $/MWh, one of %s takes %,.0f MWh %s %s, and changes resource cost by %s%s and CO2"
                        + " by %+,.0f tons%s. %s %s",
                CsvWriter.format(curve.referenceBid()),
                CsvWriter.format(row.bid()),
                Math.abs(effect.extraMwh()),
                row.bid() < curve.referenceBid() ? "more" : "less",
                curve.source(),
                dollars(effect.cost()),
                share(effect.cost(), reference.number("resource_cost")),
                effect.emissions().co2Ton(),
                share(effect.emissions().co2Ton(), reference.number("co2_ton")),
                effect.provenCost().map(Finding::proof).orElse("A rolling horizon proves no interval for the cost."),
                spread(row, reference));
    }

    /** The change in a pollutant between any near-optimal schedule found at the reference and any found at this bid. */
    public static Interval effectSpread(BidResult row, BidResult reference, Pollutant pollutant) {
        if (row.bid() == reference.bid()) {
            return new Interval(0, 0);
        }
        return new Interval(
                row.spread().least().of(pollutant) - reference.spread().most().of(pollutant),
                row.spread().most().of(pollutant) - reference.spread().least().of(pollutant));
    }

    private static String unchanged(Curve curve, BidResult row) {
        String bids = CsvWriter.format(curve.referenceBid()) + " and " + CsvWriter.format(row.bid()) + " $/MWh";
        return row.number("curtailed_mwh") < 0.005
                ? "No " + curve.source() + " is curtailed at bids of " + bids + ", so the bid changes nothing."
                : "The same schedule is the cheapest found at bids of " + bids + ".";
    }

    private static String proof(Interval cost) {
        String range = "The bounds put the cost effect between " + dollars(cost.low()) + " and " + dollars(cost.high());
        return range + (cost.includesZero() ? ", which includes zero: no effect is proven." : ", so it is not zero.");
    }

    private static String spread(BidResult row, BidResult reference) {
        if (row.spread().schedules() == 1 && reference.spread().schedules() == 1) {
            return "No bound covers emissions, and one near-optimal schedule a bid shows no spread; --repeats finds more.";
        }
        Interval co2 = effectSpread(row, reference, Pollutant.CO2);
        return String.format(
                Locale.ROOT,
                "Over the near-optimal schedules found, the CO2 effect spreads from %+,.0f to %+,.0f tons%s; that is a"
                        + " sample, not a bound.",
                co2.low(),
                co2.high(),
                co2.includesZero() ? ", which includes zero" : "");
    }

    private static String dollars(double amount) {
        return String.format(Locale.ROOT, "%s$%,.0f", amount <= -0.5 ? "-" : "+", Math.abs(amount));
    }

    private static String share(double change, double whole) {
        return whole > 0 ? String.format(Locale.ROOT, " (%+.2f%%)", 100 * change / whole) : "";
    }
}
