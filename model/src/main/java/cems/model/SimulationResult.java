package cems.model;

import java.util.List;
import java.util.Optional;

/**
 * What a simulation came to.
 *
 * @param outcome if a {@link Solution}, what happened in real time, checked as one schedule, with real time's prices. It
 *     claims no bound, and counts as within the gap if every solve was
 * @param expected the case as it was forecast
 * @param dayAhead each day's hours of its own commitment. Each day begins where real time ended, so the days need not join
 * @param days the day-ahead solves, in order
 * @param recommittedHours those in which the commitment left no schedule, so that the rest of the day was committed anew
 * @param quickUnits how many units could start in real time
 */
public record SimulationResult(
        Outcome outcome,
        Case expected,
        Schedule dayAhead,
        Optional<Prices> dayAheadPrices,
        List<Window> days,
        List<Integer> recommittedHours,
        int quickUnits) {
    /** Copies the lists. */
    public SimulationResult {
        days = List.copyOf(days);
        recommittedHours = List.copyOf(recommittedHours);
    }
}
