package cems.calibrate.internal.net;

import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.FuelFactors;
import cems.ingest.MonitoredUnit;
import cems.ingest.PlantGeneration;
import cems.ingest.UnitType;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Shares the net output of a plant, or of its generators of one kind, among the monitored units. All get their fuel's
 * usual factor times one correction. What is too much for that goes to the combined cycles that lack a steam turbine.
 */
final class PlantRatio {
    /** Scrubbers and cooling towers take up to an eighth of the output. Some plants report net load as gross. */
    private static final double LEAST_RATIO = 0.8;

    private static final double MOST_RATIO = 1.02;

    /** A cycle's records may lack its steam turbine in scattered hours, which screening does not mend. */
    private static final double MOST_RATIO_OF_A_CYCLE = 1.06;

    private static final double MOST_RATIO_WITH_STEAM = 1.75;
    private static final double LACKS_STEAM_MMBTU_PER_MWH = 8.3;
    private static final double BEST_CYCLE_MMBTU_PER_MWH = 6.3;
    private static final double MOST_FUEL_WITHOUT_LOAD = 0.05;
    private static final double MOST_SURVEYED_FUEL = 1.15;

    private record Share(MonitoredUnit unit, double mwh, double mmbtu) {
        double usualRatio() {
            return FuelFactors.netPerGross(unit.fuel());
        }

        boolean lacksSteam() {
            return unit.type() == UnitType.COMBINED_CYCLE && mwh > 0 && mmbtu > LACKS_STEAM_MMBTU_PER_MWH * mwh;
        }

        boolean allows(double ratio) {
            double most = lacksSteam()
                    ? Math.min(MOST_RATIO_WITH_STEAM, mmbtu / mwh / BEST_CYCLE_MMBTU_PER_MWH)
                    : unit.type() == UnitType.COMBINED_CYCLE ? MOST_RATIO_OF_A_CYCLE : MOST_RATIO;
            return ratio >= LEAST_RATIO && ratio <= most;
        }
    }

    private final List<Share> shares;
    private final List<PlantGeneration> rows;
    private final double netMwh;

    PlantRatio(List<MonthlyOutput> units, List<PlantGeneration> rows, List<YearMonth> months) {
        this.shares = units.stream()
                .map(each -> new Share(each.unit(), each.mwh(months), each.mmbtu(months)))
                .toList();
        this.rows = rows;
        this.netMwh = rows.stream().mapToDouble(PlantGeneration::netMwh).sum();
    }

    /** Tells each unit its ratio, or why it has none. */
    void tell(Map<String, NetRatio> ratios) {
        double usualMwh = sum(share -> share.usualRatio() * share.mwh);
        double correction = netMwh / usualMwh;
        double lackingMwh = sum(share -> share.lacksSteam() ? share.usualRatio() * share.mwh : 0);
        boolean steam = lackingMwh > 0 && netMwh > sum(Share::mwh);
        ToDoubleFunction<Share> ratio = share -> share.usualRatio()
                * (!steam ? correction : share.lacksSteam() ? 1 + (netMwh - usualMwh) / lackingMwh : 1);
        String figures = String.format(
                Locale.ROOT,
                "Plant %d made %,.0f net MWh (%s), against %,.0f monitored",
                rows.get(0).plantId(),
                netMwh,
                rows.get(0).source(),
                sum(Share::mwh));
        Optional<String> doubt = doubt(ratio);
        for (Share share : shares) {
            boolean addsSteam = steam && share.lacksSteam();
            ratios.put(
                    share.unit.id(),
                    doubt.map(why -> NetRatio.none(figures + ", " + why + "."))
                            .orElseGet(() -> new NetRatio(
                                    OptionalDouble.of(ratio.applyAsDouble(share)),
                                    figures + (addsSteam ? ", which supplies the missing steam turbine." : "."))));
        }
    }

    private Optional<String> doubt(ToDoubleFunction<Share> ratio) {
        double mmbtu = sum(Share::mmbtu);
        double surveyedMmbtu =
                rows.stream().mapToDouble(PlantGeneration::fuelMmbtu).sum();
        if (sum(Share::mwh) == 0) {
            return Optional.of("which gives no ratio");
        } else if (sum(share -> share.mwh > 0 ? 0 : share.mmbtu) > MOST_FUEL_WITHOUT_LOAD * mmbtu) {
            return Optional.of("but some of its units report no MW");
        } else if (surveyedMmbtu > MOST_SURVEYED_FUEL * mmbtu) {
            return Optional.of("but burned " + Digits.percent(surveyedMmbtu / mmbtu - 1)
                    + " more fuel than was monitored, so it has unmonitored generators");
        }
        return shares.stream()
                .filter(share -> share.mwh > 0 && !share.allows(ratio.applyAsDouble(share)))
                .findFirst()
                .map(share -> ratio.applyAsDouble(share) < LEAST_RATIO
                        ? "which is implausibly little"
                        : "which is implausibly much, so it may have unmonitored generators");
    }

    private double sum(ToDoubleFunction<Share> amount) {
        return shares.stream().mapToDouble(amount).sum();
    }
}
