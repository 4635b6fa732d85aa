package cems.model;

/**
 * A path whose flow is chosen freely and has no loss: a DC tie, or the border between two zones. Whatever its limit and
 * price, it never carries more than its least flow plus all of the hour's demand and charging power.
 */
public record Link(String id, String from, String to, FlowLimit limit, double overflowPricePerMwh) implements Corridor {
    /** Refuses a link that leads nowhere. */
    public Link {
        Require.that(!from.equals(to), "link " + id + " leads from bus " + from + " to itself");
        Require.limit("the overflow price of link " + id, overflowPricePerMwh);
    }

    /** A link whose limit must hold. */
    public Link(String id, String from, String to, FlowLimit limit) {
        this(id, from, to, limit, Double.POSITIVE_INFINITY);
    }
}
