package cems.calibrate;

/**
 * What holds a unit, from one hour to just before another: a row of an outage file.
 *
 * @param maxMw 0 for an outage, and infinite where the unit must run
 */
public record Restriction(int unit, int from, int to, double maxMw, Reason reason) {
    /** Why. Later releases may add some. */
    public enum Reason {
        /** Its output is unknown, and so no part of demand. */
        NO_RECORDS,
        INFERRED_OUTAGE,
        INFERRED_SEASONAL_MAXIMUM,
        INFERRED_COGENERATION,
        FLEET_MUST_RUN,
        /** It stands in the outage file of the user or the case. */
        GIVEN
    }

    public boolean mustRun() {
        return Double.isInfinite(maxMw);
    }

    public int hours() {
        return to - from;
    }
}
