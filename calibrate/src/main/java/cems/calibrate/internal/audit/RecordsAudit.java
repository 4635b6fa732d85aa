package cems.calibrate.internal.audit;

import cems.calibrate.FitAudit;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.model.Pollutant;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Replays a unit's own load and starts through its parameters. */
public final class RecordsAudit {
    /** A miss is far off if it exceeds both a share of the record and an amount. */
    private record Limit(double share, double amount) {
        boolean isExceeded(double modelled, double recorded) {
            return Math.abs(modelled - recorded) > Math.max(share * recorded, amount);
        }
    }

    private static final Limit FUEL = new Limit(0.05, 1000);
    private static final Limit CO2 = new Limit(0.05, 100);
    private static final Limit SO2_OR_NOX = new Limit(0.25, 500);
    private static final Limit START_FUEL = new Limit(0.5, 1000);

    /** Starts hold much of a cycling unit's NOx, so the rate alone is held to the record only where a lot is at stake. */
    private static final double RATE_ALONE = 50;

    private final HourSums fuel;
    private final Map<Pollutant, HourSums> masses = new EnumMap<>(Pollutant.class);

    /** Sums the hours, and keeps none of them. */
    public RecordsAudit(Timeline timeline) {
        Records records = timeline.records();
        int[] fired = records.fired();
        int[] cells = new int[fired.length];
        Arrays.setAll(cells, i -> HourSums.cell(timeline, fired[i]));
        fuel = new HourSums(timeline, fired, cells, timeline.oddEmissions().heatSpikes(), records::heat);
        for (Pollutant pollutant : Pollutant.values()) {
            BitSet odd = timeline.oddEmissions().of(pollutant);
            masses.put(pollutant, new HourSums(timeline, fired, cells, odd, hour -> records.mass(pollutant, hour)));
        }
    }

    /** The totals of which the unit recorded any. */
    List<FitAudit.Total> totals(Unit unit) {
        List<FitAudit.Total> totals = new ArrayList<>();
        totals.add(total(
                "fuel_mmbtu", "fuel (MMBtu)", fuel, FUEL, kind -> fuel.replayed(kind, unit, 1, StartTier::fuelMmbtu)));
        masses.forEach((pollutant, sums) -> totals.add(mass(pollutant, sums, unit)));
        double recorded = fuel.recorded(HourKind.START);
        double replayed = fuel.replayed(HourKind.START, unit, 1, StartTier::fuelMmbtu);
        String cause = fuel.startsAreQuick()
                ? "Its starts take about an hour or less, so the fuel before the first full hour at load depends on the minute at which it began."
                : replayed < recorded
                        ? "Some starts were far longer than the median one, or ran for hours below QMIN."
                        : "Many starts followed a trip, were far shorter than the median one or were not measured, or S is not the unit's own.";
        totals.add(new FitAudit.Total(
                "startup_fuel_mmbtu",
                "start-up fuel (MMBtu)",
                recorded,
                replayed,
                START_FUEL.isExceeded(replayed, recorded) ? cause : ""));
        totals.removeIf(total -> total.recorded() == 0);
        return totals;
    }

    private FitAudit.Total mass(Pollutant pollutant, HourSums sums, Unit unit) {
        boolean co2 = pollutant == Pollutant.CO2;
        Limit limit = co2 ? CO2 : SO2_OR_NOX;
        double rate = unit.emissionsPerMmbtu().of(pollutant);
        FitAudit.Total total = total(
                pollutant.name().toLowerCase(Locale.ROOT) + (co2 ? "_ton" : "_lb"),
                Digits.name(pollutant) + (co2 ? " (tons)" : " (lb)"),
                sums,
                limit,
                kind -> sums.replayed(kind, unit, rate, tier -> tier.emissions().of(pollutant)));
        double byRate = rate * fuel.recorded();
        if (!total.cause().isEmpty()
                || !new Limit(limit.share, RATE_ALONE * limit.amount).isExceeded(byRate, total.recorded())) {
            return total;
        }
        double inStarts = sums.recorded(HourKind.START) + sums.recorded(HourKind.NO_OUTPUT);
        String cause = "The rate alone, times all fuel, gives " + Digits.percent(byRate / total.recorded())
                + " of it, because "
                + (byRate < total.recorded()
                        ? Digits.percent(inStarts / total.recorded())
                                + " of it came in starts and other firing without output."
                        : "some of the fuel burned in hours that report little or none.");
        return new FitAudit.Total(total.quantity(), total.description(), total.recorded(), total.replayed(), cause);
    }

    private static FitAudit.Total total(
            String name, String words, HourSums sums, Limit limit, ToDoubleFunction<HourKind> replay) {
        Map<HourKind, Double> misses = new EnumMap<>(HourKind.class);
        double replayed = 0;
        for (HourKind kind : HourKind.values()) {
            double amount = replay.applyAsDouble(kind);
            misses.put(kind, amount - sums.recorded(kind));
            replayed += amount;
        }
        double recorded = sums.recorded();
        String cause = "";
        if (limit.isExceeded(replayed, recorded)) {
            double miss = replayed - recorded;
            Map.Entry<HourKind, Double> most =
                    Collections.max(misses.entrySet(), Comparator.comparingDouble(each -> each.getValue() / miss));
            cause = (most.getValue() / miss > 0.5 ? "Most" : "The largest part") + " of the difference lies in "
                    + most.getKey().words + ".";
        }
        return new FitAudit.Total(name, words, recorded, replayed, cause);
    }
}
