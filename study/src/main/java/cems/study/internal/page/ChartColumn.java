package cems.study.internal.page;

/** Numbers for a chart. NaN leaves a gap. A page holds each column once, however many traces use it. */
public abstract sealed class ChartColumn permits Values, Packed {
    ChartColumn() {}

    /** How many numbers there are. */
    public abstract int size();

    /** Whether any number is neither 0 nor missing. */
    public abstract boolean any();

    abstract Packed pack();
}
