package cems.calibrate.internal.synthetic;

import cems.model.Emissions;

/** One synthetic hourly record. */
public record SyntheticHour(double operatingTime, double mw, double heatMmbtu, Emissions masses, Quality quality) {
    static final SyntheticHour OFF = new SyntheticHour(0, 0, 0, Emissions.NONE, Quality.MEASURED);

    /** How the record reaches the file. */
    public enum Quality {
        MEASURED,
        SUBSTITUTED,
        MISSING
    }

    /** The hour with its fuel and masses multiplied, as a fault of the flow meter leaves them. */
    public SyntheticHour times(double factor, Quality as) {
        return new SyntheticHour(operatingTime, mw, factor * heatMmbtu, masses.times(factor), as);
    }
}
