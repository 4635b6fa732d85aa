package cems.model.internal.search;

/**
 * A limit on a solve's work. It is one of counts, not of time, so the solve ends alike on every machine.
 *
 * @param largestNeighbourhood the most free commitments in a neighbourhood search. With 0, one hasty dive is all
 * @param nodes of branching on the whole case. With 0, there is none
 */
public record Effort(int largestNeighbourhood, int nodes) {
    /** Hasty and careful dives, and no neighbourhood, since none is so small. */
    public static final Effort DIVES = new Effort(1, 0);

    /** No limit. */
    public static final Effort FULL = new Effort(Integer.MAX_VALUE, Integer.MAX_VALUE);
}
