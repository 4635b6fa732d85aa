package cems.model.internal.instance;

/**
 * A way to close a coupling row that is neither a unit nor a storage plant: any amount from {@code least} to
 * {@code most} at a price.
 *
 * @param source the renewable's number, for that kind
 */
public record Offer(Kind kind, int source, double price, double least, double most) {
    /** What taking an offer means. */
    public enum Kind {
        /** A negative amount: output not taken. Its price is the bid. */
        CURTAILED,
        UNSERVED,
        /** A negative amount. */
        SPILLED,
        RESERVE_SHORTFALL,
        /** A negative amount: reserve beyond the requirement, or room under a cap. */
        UNUSED,
        /** Breaks the row. Searches may do so on their way, at a price that drives them out again. */
        VIOLATION
    }
}
