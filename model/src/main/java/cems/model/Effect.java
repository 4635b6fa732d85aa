package cems.model;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a bid changes, against the sweep's reference bid.
 *
 * @param extraMwh how much more of the swept source is taken
 * @param cost the change in resource cost. Where other sources bid too, the change in their curtailment penalties is part
 *     of it
 * @param provenCost holds the true change: the least cost of taking as much of the source as is taken at this bid, less
 *     that of taking as much as at the reference. Empty for a rolling horizon, which has no bound
 * @param emissions the change in emissions between the two schedules, which no bound covers
 * @param breakdown the change in what lies behind both
 */
public record Effect(
        double extraMwh, double cost, Optional<Interval> provenCost, Emissions emissions, Breakdown breakdown) {
    /** Less than this is the rounding of a schedule, and nothing to divide by. */
    private static final double LEAST_MWH = 0.01;

    /** The cost of each extra MWh taken, if any was. */
    public OptionalDouble costPerExtraMwh() {
        return Math.abs(extraMwh) < LEAST_MWH ? OptionalDouble.empty() : OptionalDouble.of(cost / extraMwh);
    }

    /** The emissions of each extra MWh taken, if any was. */
    public Optional<Emissions> emissionsPerExtraMwh() {
        return Math.abs(extraMwh) < LEAST_MWH ? Optional.empty() : Optional.of(emissions.times(1 / extraMwh));
    }

    /** The effect over two separate periods. */
    public Effect plus(Effect other) {
        return new Effect(
                extraMwh + other.extraMwh,
                cost + other.cost,
                provenCost.flatMap(mine -> other.provenCost.map(mine::plus)),
                emissions.plus(other.emissions),
                breakdown.plus(other.breakdown));
    }
}
