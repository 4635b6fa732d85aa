package cems.calibrate.internal.estimate;

import cems.calibrate.HourLabel;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.ConfidenceInterval;
import cems.calibrate.internal.statistics.TimeBlocks;
import cems.model.Pollutant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** EMC, EMS and EMN: total mass over total fuel, so that the rate gives back the period's emissions. */
final class EmissionRates implements Estimator {
    private static final double TIMES_THE_MEASURED = 1.25;

    static Parameter parameter(Pollutant pollutant) {
        return switch (pollutant) {
            case CO2 -> Parameter.CO2_RATE;
            case SO2 -> Parameter.SO2_RATE;
            case NOX -> Parameter.NOX_RATE;
        };
    }

    @Override
    public void fit(Timeline timeline, Draft draft) {
        Records records = timeline.records();
        int[] hours = runningHours(timeline);
        double[] masses = new double[hours.length];
        double[] fuels = new double[hours.length];
        for (Pollutant pollutant : Pollutant.values()) {
            BitSet odd = timeline.oddEmissions().of(pollutant);
            int count = 0;
            double measuredMass = 0;
            double measuredMmbtu = 0;
            for (int hour : hours) {
                double mass = records.mass(pollutant, hour);
                if (mass >= 0 && !odd.get(hour)) {
                    masses[count] = mass;
                    fuels[count++] = records.heat(hour);
                    if (!records.massSubstituted(pollutant, hour)) {
                        measuredMass += mass;
                        measuredMmbtu += records.heat(hour);
                    }
                }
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
                warnOfSubstitutes(pollutant, measuredMass / measuredMmbtu, draft);
            }
        }
        nameOddHours(timeline, draft);
        NoxPatterns.inspect(timeline, draft);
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

    /** All fired hours but those of starts, whose masses are parameters of their own. Substituted masses count in EPA's totals too. */
    private static int[] runningHours(Timeline timeline) {
        int[] hours = timeline.records().fired();
        int count = 0;
        for (int hour : hours) {
            HourLabel label = timeline.label(hour);
            boolean starting = label == HourLabel.WARM_UP
                    || label == HourLabel.START_UP
                    || (label == HourLabel.FAILED_START
                            && !(timeline.mw(hour) > timeline.range().placeholderMw()));
            if (!starting && timeline.heatMmbtu(hour) > 0) {
                hours[count++] = hour;
            }
        }
        return Arrays.copyOf(hours, count);
    }

    private static void warnOfSubstitutes(Pollutant pollutant, double measuredRate, Draft draft) {
        Parameter parameter = parameter(pollutant);
        double rate = draft.value(parameter);
        if (rate > TIMES_THE_MEASURED * measuredRate) {
            draft.warn(
                    Warning.Kind.SUBSTITUTED_EMISSIONS,
                    "Its " + parameter.description() + " of " + Digits.text(rate) + " " + parameter.unit()
                            + " gives back the recorded mass, but measured hours alone give "
                            + Digits.text(measuredRate)
                            + ". The other hours have substituted values, which EPA's rules bias upwards, or another fuel.");
        }
    }

    private static void nameOddHours(Timeline timeline, Draft draft) {
        BitSet spikes = timeline.oddEmissions().heatSpikes();
        StringJoiner kinds = new StringJoiner("; ");
        if (!spikes.isEmpty()) {
            kinds.add("heat input of over twice that at full load in " + Digits.hours(spikes, timeline.start()));
        }
        for (Pollutant pollutant : Pollutant.values()) {
            BitSet odd = (BitSet) timeline.oddEmissions().of(pollutant).clone();
            odd.andNot(spikes);
            if (!odd.isEmpty()) {
                kinds.add(Digits.name(pollutant) + " that is zero or out of all proportion to the fuel in "
                        + Digits.hours(odd, timeline.start()));
            }
        }
        if (kinds.length() > 0) {
            draft.warn(Warning.Kind.ODD_EMISSIONS, "The emission rates leave out " + kinds + ".");
        }
    }
}
