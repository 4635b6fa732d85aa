package cems.model;

/**
 * How a long case is cut for {@link Rolling}.
 *
 * @param windowHours how many hours each solve fixes
 * @param lookAheadHours how many more it sees, which the next solve decides anew
 */
public record Horizon(int windowHours, int lookAheadHours) {
    /** Refuses a window that would not advance. */
    public Horizon {
        Require.that(windowHours >= 1, "the window is " + windowHours + " hours, but must be 1 or more");
        Require.that(lookAheadHours >= 0, "the look-ahead is " + lookAheadHours + " hours, but must be 0 or more");
    }
}
