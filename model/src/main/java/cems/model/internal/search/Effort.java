package cems.model.internal.search;

/**
 * A limit on a solve's work. It is one of counts, not of time, so the solve ends alike on every machine.
 *
 * @param isHasty whether one hasty dive is all that the decomposition tries
 * @param largestNeighbourhood the most free commitments in a neighbourhood search. With 0, there is none
 * @param nodes of branching on the whole case. With 0, there is none
 */
public record Effort(boolean isHasty, int largestNeighbourhood, int nodes) {
    /** Hasty and careful dives alone. */
    public static final Effort DIVES = upTo(0, 0);

    /** No limit. */
    public static final Effort FULL = upTo(Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** One hasty dive, and then so many nodes. */
    public static Effort hasty(int nodes) {
        return new Effort(true, 0, nodes);
    }

    /** Every dive, and then neighbourhoods and nodes up to these limits. */
    public static Effort upTo(int largestNeighbourhood, int nodes) {
        return new Effort(false, largestNeighbourhood, nodes);
    }

    public boolean isFull() {
        return equals(FULL);
    }
}
