package cems.model;

import java.util.List;

/**
 * What a sweep found at one bid.
 *
 * @param solution the cheapest at this bid of all the schedules found, with the best bound that follows from all the
 *     solves, and the time spent at this bid. It has prices only if it was found at this bid
 * @param foundAtBid the bid whose solve found that schedule
 * @param windows those of the rolling solve at this bid, if the sweep rolled
 */
public record SweepPoint(
        double bidPerMwh,
        Solution solution,
        double foundAtBid,
        Breakdown breakdown,
        Effect effect,
        EmissionSpread spread,
        List<Window> windows) {
    /** Copies the list. */
    public SweepPoint {
        windows = List.copyOf(windows);
    }
}
