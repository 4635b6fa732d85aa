package cems.model;

/** How a sweep's narrowing of its gap ended. Later releases may add cases. */
public enum Tightening {
    /** The gap stayed as it was given. */
    NONE,
    /** Every bid's effect on cost is proven to a tenth of itself. */
    RESOLVED,
    /** Some effect on cost is less well known, and more work no longer narrowed the gap. */
    STALLED,
    /** A time limit or a stop came first. */
    CUT_SHORT
}
