package cems.model;

import java.util.List;
import java.util.Optional;

/**
 * What a sweep came to. A schedule at one bid is one at all bids, so either every bid has a point or none has.
 *
 * @param referenceBid the bid nearest to zero, against which effects are measured
 * @param points from the highest bid to the lowest
 * @param failure the first solve's outcome, if that gave no schedule
 */
public record SweepResult(
        double referenceBid, List<SweepPoint> points, Optional<Outcome> failure, Tightening tightening) {
    /** Copies the list. */
    public SweepResult {
        points = List.copyOf(points);
    }

    /** The result of a sweep whose gap stayed as it was given. */
    public SweepResult(double referenceBid, List<SweepPoint> points, Optional<Outcome> failure) {
        this(referenceBid, points, failure, Tightening.NONE);
    }
}
