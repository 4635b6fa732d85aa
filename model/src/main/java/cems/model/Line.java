package cems.model;

/**
 * An AC line or transformer. It carries (angle at {@code from} - angle at {@code to} - phase shift) / reactance.
 *
 * @param reactancePu per unit on 100 MVA, times any tap ratio. It is negative for a series capacitor
 * @param emergencyLimit holds after the outage of another line
 */
public record Line(
        String id,
        String from,
        String to,
        double reactancePu,
        double phaseShiftDegrees,
        FlowLimit limit,
        FlowLimit emergencyLimit,
        double overflowPricePerMwh)
        implements Corridor {
    /** Refuses a line that DC power flow cannot hold. */
    public Line {
        Require.that(!from.equals(to), "line " + id + " leads from bus " + from + " to itself");
        Require.that(
                Double.isFinite(1 / Require.finite("the reactance of line " + id, reactancePu)),
                "line " + id
                        + " has a reactance of 0; give its reactance, or make it a link if its flow is controlled");
        Require.finite("the phase shift of line " + id, phaseShiftDegrees);
        Require.limit("the overflow price of line " + id, overflowPricePerMwh);
    }

    /** A line with no phase shift, and one limit that must always hold. */
    public Line(String id, String from, String to, double reactancePu, FlowLimit limit) {
        this(id, from, to, reactancePu, 0, limit, limit, Double.POSITIVE_INFINITY);
    }

    /** The flow for each radian by which the angles differ. */
    public double susceptanceMw() {
        return 100 / reactancePu;
    }
}
