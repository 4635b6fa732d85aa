package cems.calibrate.internal.statistics;

/** A value and its 95% confidence interval, whose ends are NaN if it is not known. */
public record ConfidenceInterval(double value, double low, double high) {
    /** Half the width, or NaN. */
    public double margin() {
        return (high - low) / 2;
    }
}
