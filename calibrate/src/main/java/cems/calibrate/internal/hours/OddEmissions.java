package cems.calibrate.internal.hours;

import cems.calibrate.internal.statistics.Sample;
import cems.model.Pollutant;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * The hours that say nothing of a unit's emission rates: zeros while fuel burns, and spikes in mass or heat input. Hours
 * on another fuel or with a control off are real, and are not among them.
 */
public final class OddEmissions {
    private static final int SAMPLED_HOURS = 400;
    private static final double TIMES_FULL_FUEL = 2;

    /** Masses are rounded, so a zero proves nothing in an hour with little fuel, or little mass to expect. */
    private static final double LOADED_SHARE = 0.1;

    private static final double LEAST_VISIBLE_MASS = 0.5;

    /** Gas to petroleum coke, with room for error. A process gas may lie outside, so the unit's own rate widens it. */
    private static final double LEAST_CO2_TON = 0.04;

    private static final double MOST_CO2_TON = 0.13;
    private static final double CO2_SPREAD = 1.3;
    private static final double CO2_ROUNDING_TON = 0.1;
    private static final double OTHER_FUEL_CO2 = 1.1;

    /** For each MMBtu, well above the dirtiest coal's SO2 and a diesel's NOx without any control. */
    private static final double MOST_SO2_LB = 15;

    private static final double MOST_NOX_LB = 6;

    /** An hour or two this far above anything that lasted three hours is a spike. */
    private static final double TIMES_THE_LASTING = 20;

    private final Records records;
    private final double fullMmbtu;
    private final double usualCo2;
    private final BitSet heatSpikes = new BitSet();
    private final BitSet zeros = new BitSet();
    private final Map<Pollutant, BitSet> odd = new EnumMap<>(Pollutant.class);
    private final int[] fired;

    OddEmissions(Records records, OutputRange range) {
        this.records = records;
        fired = records.fired();
        Sample heatRates = sample(hour -> range.reaches(records.mw(hour)) && records.heat(hour) > 0
                ? records.heat(hour) / records.mwh(hour)
                : Double.NaN);
        fullMmbtu = heatRates.median() * range.maxMw();
        usualCo2 = positiveRates(Pollutant.CO2).median();
        odd.put(Pollutant.CO2, screenCo2());
        odd.put(Pollutant.NOX, screen(Pollutant.NOX, MOST_NOX_LB));
        odd.put(Pollutant.SO2, screen(Pollutant.SO2, MOST_SO2_LB));
    }

    /** The hours whose heat input is far above that of full load. */
    public BitSet heatSpikes() {
        return heatSpikes;
    }

    /** Those, and the hours whose mass is odd. */
    public BitSet of(Pollutant pollutant) {
        return Objects.requireNonNull(odd.get(pollutant));
    }

    private BitSet screenCo2() {
        double least = Math.min(LEAST_CO2_TON, usualCo2 / CO2_SPREAD);
        double most = Math.max(MOST_CO2_TON, usualCo2 * CO2_SPREAD);
        BitSet hours = new BitSet();
        for (int hour : fired) {
            double heat = records.heat(hour);
            double ton = records.mass(Pollutant.CO2, hour);
            if (heat > TIMES_FULL_FUEL * fullMmbtu) {
                heatSpikes.set(hour);
            } else if (heat > 0 && (ton + CO2_ROUNDING_TON < least * heat || ton - CO2_ROUNDING_TON > most * heat)) {
                hours.set(hour);
                zeros.set(hour, ton == 0);
            }
        }
        hours.or(heatSpikes);
        return hours;
    }

    private BitSet screen(Pollutant pollutant, double mostPerMmbtu) {
        BitSet hours = falseZeros(pollutant);
        hours.or(heatSpikes);
        double spikeMass = TIMES_THE_LASTING * lastingMass(pollutant);
        for (int hour : fired) {
            double mass = records.mass(pollutant, hour);
            if (mass > mostPerMmbtu * Math.max(records.heat(hour), LOADED_SHARE * fullMmbtu)
                    || (mass > spikeMass && !records.massSubstituted(pollutant, hour) && !mayBeOtherFuel(hour))) {
                hours.set(hour);
            }
        }
        return hours;
    }

    /** Zeros where the usual rate would show, or where a pollutant screened before has a false zero too. */
    private BitSet falseZeros(Pollutant pollutant) {
        Sample rates = positiveRates(pollutant);
        double usual = rates.median();
        BitSet hours = new BitSet();
        BitSet visible = new BitSet();
        for (int hour : fired) {
            if (records.mass(pollutant, hour) == 0 && usual > 0) {
                double heat = records.heat(hour);
                hours.set(hour, zeros.get(hour));
                visible.set(hour, heat >= LOADED_SHARE * fullMmbtu && usual * heat >= LEAST_VISIBLE_MASS);
            }
        }
        // A scrubber or a clean fuel can give a true zero of SO2, but then small rates are common too.
        if (pollutant == Pollutant.NOX) {
            hours.or(visible);
        } else if (rates.quantile(0.05) > usual / 4 && 2 * visible.cardinality() < fired.length) {
            visible.stream().filter(this::burnsUsualFuel).forEach(hours::set);
        }
        zeros.or(hours);
        return hours;
    }

    /** The highest mass that was reached in three fired hours in a row, or NaN if that is none. */
    private double lastingMass(Pollutant pollutant) {
        double highest = 0;
        int above = 0;
        for (int i = 0; i < fired.length; i++) {
            above = records.mass(pollutant, fired[i]) > highest ? above + 1 : 0;
            if (above >= 3) {
                double least = Math.min(records.mass(pollutant, fired[i - 1]), records.mass(pollutant, fired[i - 2]));
                highest = Math.max(highest, Math.min(least, records.mass(pollutant, fired[i])));
            }
        }
        return highest > 0 ? highest : Double.NaN;
    }

    /** A unit that reports no CO2 may have burned oil for an hour, with hundreds of times the SO2 of gas. */
    private boolean mayBeOtherFuel(int hour) {
        return Double.isNaN(usualCo2) || !burnsUsualFuel(hour);
    }

    /** True unless its CO2 shows another fuel. */
    private boolean burnsUsualFuel(int hour) {
        double ratio = records.mass(Pollutant.CO2, hour) / records.heat(hour) / usualCo2;
        return of(Pollutant.CO2).get(hour) || !(ratio > OTHER_FUEL_CO2 || ratio < 1 / OTHER_FUEL_CO2);
    }

    private Sample positiveRates(Pollutant pollutant) {
        return sample(hour -> records.mass(pollutant, hour) > 0 && records.heat(hour) >= LOADED_SHARE * fullMmbtu
                ? records.mass(pollutant, hour) / records.heat(hour)
                : Double.NaN);
    }

    private Sample sample(IntToDoubleFunction value) {
        Sample sample = new Sample();
        for (int i = 0; i < fired.length; i += (fired.length / SAMPLED_HOURS) | 1) {
            sample.add(value.applyAsDouble(fired[i]));
        }
        return sample;
    }
}
