package cems.calibrate;

/**
 * One parameter's value and what stands behind it.
 *
 * @param count the unit's own hours, starts, stops or runs behind the value; see {@link Parameter#countedIn()}
 * @param low the lower end of a 95% confidence interval, or NaN if there is none
 * @param high its upper end, or NaN
 */
public record Estimate(double value, Source source, int count, double low, double high) {
    /** A value without an interval. */
    public Estimate(double value, Source source, int count) {
        this(value, source, count, Double.NaN, Double.NaN);
    }

    /** Whether {@code low} and {@code high} are known. */
    public boolean hasInterval() {
        return !Double.isNaN(low) && !Double.isNaN(high);
    }
}
