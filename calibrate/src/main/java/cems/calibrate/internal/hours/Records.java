package cems.calibrate.internal.hours;

import cems.ingest.Indicator;
import cems.ingest.Measure;
import cems.ingest.UnitHistory;
import cems.model.Pollutant;
import java.time.LocalDateTime;
import java.util.BitSet;

/** The columns of one unit's history that calibration reads. Floats hold all the digits that the monitors report. */
public final class Records {
    private static final double FULL_HOUR = 0.995;
    private static final int HEAT_BIT = 0x40;
    private static final int LOAD_BIT = 0x20;
    private static final double MOST_WEAK_FLAGS = 0.75;

    private final LocalDateTime start;
    private final float[] operatingTime;
    private final float[] mw;
    private final float[] heat;
    private final float[][] masses = new float[Pollutant.values().length][];

    /** For each hour, a bit for each pollutant whose mass was substituted, and one each for heat input and load. */
    private final byte[] substituted;

    private final BitSet tooLittleHeat = new BitSet();
    private int firedHours;
    private int lowMassEmitterHours;
    private int overruledFlags;

    /** Decodes the history. */
    public Records(UnitHistory history) {
        start = history.time(0);
        operatingTime = floats(history.values(Measure.OPERATING_TIME));
        mw = floats(history.values(Measure.GROSS_LOAD_MW));
        heat = floats(history.values(Measure.HEAT_MMBTU));
        substituted = new byte[mw.length];
        Indicator[][] indicators = new Indicator[masses.length][];
        for (Pollutant pollutant : Pollutant.values()) {
            Measure measure = switch (pollutant) {
                case CO2 -> Measure.CO2_TON;
                case SO2 -> Measure.SO2_LB;
                case NOX -> Measure.NOX_LB;
            };
            masses[index(pollutant)] = floats(history.values(measure));
            indicators[index(pollutant)] = history.indicators(measure);
        }
        readIndicators(history.indicators(Measure.HEAT_MMBTU), indicators);
    }

    /** Multiplies every load. Do so before labelling. */
    public void scaleOutput(double factor) {
        for (int hour = 0; hour < mw.length; hour++) {
            mw[hour] = (float) (mw[hour] * factor);
        }
    }

    /** Puts another load, or NaN, in place of the one reported. */
    void replaceLoad(int hour, double loadMw) {
        mw[hour] = (float) loadMw;
        substituted[hour] |= LOAD_BIT;
    }

    /** Whether the load is not the one reported. */
    public boolean loadReplaced(int hour) {
        return (substituted[hour] & LOAD_BIT) != 0;
    }

    /** Treats a heat input that is too small for the hour's load like a substitute. */
    void distrustHeat(int hour) {
        substituted[hour] |= HEAT_BIT;
        tooLittleHeat.set(hour);
    }

    /** The hours whose heat input is too small for their load. */
    public BitSet tooLittleHeat() {
        return tooLittleHeat;
    }

    /** Makes a hole of an hour that was reported as off. */
    void forget(int hour) {
        operatingTime[hour] = Float.NaN;
    }

    /** When hour 0 begins. */
    public LocalDateTime start() {
        return start;
    }

    public int size() {
        return mw.length;
    }

    public double operatingTime(int hour) {
        return operatingTime[hour];
    }

    /** Whether fuel burned. False for a hole, and outside the records. */
    public boolean fired(int hour) {
        return hour >= 0 && hour < mw.length && operatingTime[hour] > 0;
    }

    /** Whether the unit is known to have been off. False for a hole, and outside the records. */
    public boolean off(int hour) {
        return hour >= 0 && hour < mw.length && operatingTime[hour] == 0;
    }

    /** Whether fuel burned all hour. */
    public boolean full(int hour) {
        return operatingTime[hour] >= FULL_HOUR;
    }

    public double mw(int hour) {
        return mw[hour];
    }

    /** The hour's energy, which is 0 where no load was reported. */
    public double mwh(int hour) {
        return mw[hour] > 0 && operatingTime[hour] > 0 ? (double) mw[hour] * operatingTime[hour] : 0;
    }

    public double heat(int hour) {
        return heat[hour];
    }

    public double mass(Pollutant pollutant, int hour) {
        return masses[index(pollutant)][hour];
    }

    public boolean heatSubstituted(int hour) {
        return (substituted[hour] & HEAT_BIT) != 0;
    }

    public boolean massSubstituted(Pollutant pollutant, int hour) {
        return (substituted[hour] & (1 << index(pollutant))) != 0;
    }

    /** The hours in which fuel burned, in order. */
    public int[] fired() {
        int[] hours = new int[firedHours];
        for (int hour = 0, count = 0; count < hours.length; hour++) {
            if (operatingTime[hour] > 0) {
                hours[count++] = hour;
            }
        }
        return hours;
    }

    public int firedHours() {
        return firedHours;
    }

    /** The fired hours whose fuel was estimated by EPA's method for low mass emitters, not metered. */
    public int lowMassEmitterHours() {
        return lowMassEmitterHours;
    }

    /** The hours whose heat input counts as measured although an indicator says otherwise. */
    public int overruledFlags() {
        return overruledFlags;
    }

    public double totalMwh() {
        double total = 0;
        for (int hour = 0; hour < mw.length; hour++) {
            total += mwh(hour);
        }
        return total;
    }

    public double totalHeat() {
        return sum(heat);
    }

    public double total(Pollutant pollutant) {
        return sum(masses[index(pollutant)]);
    }

    private static double sum(float[] values) {
        double total = 0;
        for (float value : values) {
            total += value > 0 ? value : 0;
        }
        return total;
    }

    /** The legacy files have no indicator for heat input. CO2, or else SO2, comes from the same flow meter. */
    private void readIndicators(Indicator[] ofHeat, Indicator[][] ofMasses) {
        Indicator[] ofCo2 = ofMasses[index(Pollutant.CO2)];
        Indicator[] ofSo2 = ofMasses[index(Pollutant.SO2)];
        BitSet partly = new BitSet();
        BitSet byProxy = new BitSet();
        for (int hour = 0; hour < mw.length; hour++) {
            if (operatingTime[hour] > 0) {
                Indicator proxy = ofCo2[hour] == Indicator.NONE ? ofSo2[hour] : ofCo2[hour];
                Indicator indicator = ofHeat[hour] == Indicator.NONE ? proxy : ofHeat[hour];
                int bits = indicator.substituted() ? HEAT_BIT : 0;
                for (int i = 0; i < ofMasses.length; i++) {
                    bits |= ofMasses[i][hour].substituted() ? 1 << i : 0;
                }
                substituted[hour] = (byte) bits;
                firedHours++;
                lowMassEmitterHours += indicator == Indicator.LME ? 1 : 0;
                if (indicator == Indicator.MEASURED_AND_SUBSTITUTE) {
                    partly.set(hour);
                } else if (indicator.substituted() && ofHeat[hour] == Indicator.NONE) {
                    byProxy.set(hour);
                }
            }
        }
        overruleWeakFlags(partly, byProxy);
    }

    /**
     * A partly substituted hour, or a substituted mass, may lack only a fuel sample. Where such flags are the rule, the
     * few hours without one are the odd ones, and all hours count alike.
     */
    private void overruleWeakFlags(BitSet partly, BitSet byProxy) {
        BitSet weak = (BitSet) partly.clone();
        weak.or(byProxy);
        if (weak.cardinality() <= MOST_WEAK_FLAGS * firedHours) {
            weak = 2 * partly.cardinality() > firedHours ? partly : new BitSet();
        }
        weak.stream().forEach(hour -> substituted[hour] &= (byte) ~HEAT_BIT);
        overruledFlags = weak.cardinality();
    }

    @SuppressWarnings("EnumOrdinal") // An EnumMap would cost a look-up for each of millions of hours.
    private static int index(Pollutant pollutant) {
        return pollutant.ordinal();
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
