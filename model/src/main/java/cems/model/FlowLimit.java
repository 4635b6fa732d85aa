package cems.model;

import java.util.Arrays;

/** The most that may flow each way, in all hours or in each. Infinite for no limit. Immutable. */
public final class FlowLimit {
    /** No limit either way. */
    public static final FlowLimit NONE = of(Double.POSITIVE_INFINITY);

    private final double[] forwardMw;
    private final double[] backwardMw;
    private final boolean hourly;

    private FlowLimit(double[] forwardMw, double[] backwardMw, boolean hourly) {
        this.forwardMw = forwardMw;
        this.backwardMw = backwardMw;
        this.hourly = hourly;
        Require.that(forwardMw.length == backwardMw.length, "the flow limits of the two directions differ in length");
        for (int hour = 0; hour < forwardMw.length; hour++) {
            if (!(forwardMw[hour] + backwardMw[hour] >= 0)) {
                throw new IllegalArgumentException("no flow is at most " + Require.text(forwardMw[hour])
                        + " MW forwards and at most "
                        + Require.text(backwardMw[hour]) + " MW backwards" + (hourly ? " in hour " + (hour + 1) : "")
                        + "; give both limits as 0 or more");
            }
        }
    }

    /** The same limit both ways. */
    public static FlowLimit of(double mw) {
        return of(mw, mw);
    }

    /** A limit each way. One below zero is a least flow the other way. */
    public static FlowLimit of(double forwardMw, double backwardMw) {
        return new FlowLimit(new double[] {forwardMw}, new double[] {backwardMw}, false);
    }

    /** A limit each way for each hour of a case. */
    public static FlowLimit hourly(double[] forwardMw, double[] backwardMw) {
        return new FlowLimit(forwardMw.clone(), backwardMw.clone(), true);
    }

    public double forwardMw(int hour) {
        return forwardMw[hourly ? hour : 0];
    }

    public double backwardMw(int hour) {
        return backwardMw[hourly ? hour : 0];
    }

    /** Whether there is a limit in any hour, either way. */
    public boolean isLimited() {
        return Arrays.stream(forwardMw).anyMatch(Double::isFinite)
                || Arrays.stream(backwardMw).anyMatch(Double::isFinite);
    }

    boolean covers(int hours) {
        return !hourly || forwardMw.length == hours;
    }

    FlowLimit window(int from, int to) {
        return hourly
                ? new FlowLimit(Arrays.copyOfRange(forwardMw, from, to), Arrays.copyOfRange(backwardMw, from, to), true)
                : this;
    }
}
