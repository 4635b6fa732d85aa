package cems.calibrate.internal.hours;

import cems.ingest.Indicator;
import cems.ingest.Measure;
import cems.ingest.UnitHistory;
import cems.model.Pollutant;
import java.time.LocalDateTime;

/** The columns of one unit's history that calibration reads. Floats hold all the digits that the monitors report. */
public final class Records {
    private static final double FULL_HOUR = 0.995;
    private static final int HEAT_BIT = 0x40;

    private final LocalDateTime start;
    private final float[] operatingTime;
    private final float[] mw;
    private final float[] heat;
    private final float[][] masses = new float[Pollutant.values().length][];

    /** For each hour, a bit for each pollutant whose mass was substituted, and one for the heat input. */
    private final byte[] substituted;

    private int firedHours;
    private int lowMassEmitterHours;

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

    public int firedHours() {
        return firedHours;
    }

    /** The fired hours whose fuel was estimated by EPA's method for low mass emitters, not metered. */
    public int lowMassEmitterHours() {
        return lowMassEmitterHours;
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

    public double totalCo2() {
        return sum(masses[index(Pollutant.CO2)]);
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
            }
        }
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
