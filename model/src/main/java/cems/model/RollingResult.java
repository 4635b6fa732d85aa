package cems.model;

import java.util.List;

/**
 * What a rolling horizon came to.
 *
 * @param outcome if a {@link Solution}, the stitched schedule, checked as one. Its bound holds for the whole case,
 *     and it counts as within the gap if every window was
 * @param windows those that were fixed, in order
 */
public record RollingResult(Outcome outcome, List<Window> windows) {
    /** Copies the list. */
    public RollingResult {
        windows = List.copyOf(windows);
    }
}
