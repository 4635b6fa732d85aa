package cems.calibrate.internal.estimate;

import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.ConfidenceInterval;
import cems.calibrate.internal.statistics.TimeBlocks;
import cems.model.Pollutant;
import java.util.ArrayList;
import java.util.List;

/** EMC, EMS and EMN: total mass over total fuel, so that the rate gives back the period's emissions. */
final class EmissionRates implements Estimator {
    static Parameter parameter(Pollutant pollutant) {
        return switch (pollutant) {
            case CO2 -> Parameter.CO2_RATE;
            case SO2 -> Parameter.SO2_RATE;
            case NOX -> Parameter.NOX_RATE;
        };
    }

    @Override
    public void fit(Timeline timeline, Draft draft) {
        int[] hours = FuelPoints.hours(timeline);
        Records records = timeline.records();
        double[] masses = new double[hours.length];
        double[] fuels = new double[hours.length];
        for (Pollutant pollutant : Pollutant.values()) {
            int count = collect(records, hours, pollutant, false, masses, fuels);
            if (count < FuelPoints.ENOUGH) {
                count = collect(records, hours, pollutant, true, masses, fuels);
            }
            ConfidenceInterval rate = TimeBlocks.ratio(masses, fuels, count);
            // Fire without CO2 is a blank that was written as 0.
            if (count == 0 || (pollutant == Pollutant.CO2 && rate.value() == 0)) {
                draft.defer(parameter(pollutant), Double.NaN, 0);
            } else {
                draft.fitted(
                        parameter(pollutant),
                        new ConfidenceInterval(rate.value(), Math.max(0, rate.low()), rate.high()),
                        count);
            }
        }
        NoxPatterns.inspect(records, hours, draft);
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        List<String> missing = new ArrayList<>();
        for (Pollutant pollutant : Pollutant.values()) {
            Parameter rate = parameter(pollutant);
            if (!draft.owns(rate)) {
                double usual = FuelFactors.emissionsPerMmbtu(draft.fuel()).of(pollutant);
                Peers.Loan loan = pollutant == Pollutant.CO2
                        ? new Peers.Loan(usual, Source.DEFAULT)
                        : peers.lend(draft, rate, peer -> peer.value(rate), usual);
                draft.settle(rate, loan.value(), loan.source());
                missing.add("the " + rate.description() + " is "
                        + (loan.source() == Source.DEFAULT ? "the fuel's default" : "borrowed"));
            }
        }
        if (!missing.isEmpty()) {
            draft.warn(
                    Warning.Kind.MISSING_EMISSIONS,
                    "For want of reported mass, " + String.join(" and ", missing) + ".");
        }
    }

    private static int collect(
            Records records,
            int[] hours,
            Pollutant pollutant,
            boolean substitutedToo,
            double[] masses,
            double[] fuels) {
        int count = 0;
        for (int hour : hours) {
            double mass = records.mass(pollutant, hour);
            if (mass >= 0 && (substitutedToo || !records.massSubstituted(pollutant, hour))) {
                masses[count] = mass;
                fuels[count++] = records.heat(hour);
            }
        }
        return count;
    }
}
