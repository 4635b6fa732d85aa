package cems.model;

import java.util.Optional;

/**
 * A schedule that the checker has passed.
 *
 * @param totals cost and emissions, as the checker recomputed them
 * @param bound proven: no schedule of the whole case costs less. Minus infinity where nothing was proven
 * @param withinGap whether the gap asked for was proven before a time limit or a stop
 * @param prices the duals of the dispatch with these commitments fixed, unless a time limit left no room for it
 * @param boundPrices the prices at which decomposition proved its bound: the best ones for a similar solve to start from
 */
public record Solution(
        Schedule schedule,
        Totals totals,
        double bound,
        boolean withinGap,
        double seconds,
        Optional<Prices> prices,
        Optional<Prices> boundPrices)
        implements Outcome {
    /** (objective - bound) / objective, or infinity without a bound. */
    public double gap() {
        return new Progress(seconds, totals.objective(), bound).gap();
    }
}
