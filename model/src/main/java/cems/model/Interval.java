package cems.model;

/** A range of values, both ends included. */
public record Interval(double low, double high) {
    /** Whether the range leaves the sign open. */
    public boolean includesZero() {
        return low <= 0 && high >= 0;
    }

    /** The range of the sum of a value from each. */
    public Interval plus(Interval other) {
        return new Interval(low + other.low, high + other.high);
    }
}
