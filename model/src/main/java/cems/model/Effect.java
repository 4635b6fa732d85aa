package cems.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a bid changes, against the sweep's reference bid. The plain figures are between the best schedules found. A proven
 * interval holds the change from any optimal schedule at the reference to any at this bid. There is none without a bound.
 *
 * @param extraMwh how much more of the swept source is taken
 * @param cost the change in resource cost. Where other sources bid too, the change in their curtailment penalties is part
 *     of it
 * @param breakdown the change in what lies behind cost and emissions
 */
public record Effect(
        double extraMwh,
        double cost,
        Optional<Interval> provenCost,
        Emissions emissions,
        Breakdown breakdown,
        Optional<Interval> provenExtraMwh,
        Map<Pollutant, Interval> provenEmissions) {
    /** Less than this is the rounding of a schedule, and nothing to divide by. */
    private static final double LEAST_MWH = 0.01;

    /** Copies the map. */
    public Effect {
        Map<Pollutant, Interval> copy = new EnumMap<>(Pollutant.class);
        copy.putAll(provenEmissions);
        provenEmissions = Collections.unmodifiableMap(copy);
    }

    /** An effect of which at most the cost is proven. */
    public Effect(
            double extraMwh, double cost, Optional<Interval> provenCost, Emissions emissions, Breakdown breakdown) {
        this(extraMwh, cost, provenCost, emissions, breakdown, Optional.empty(), Map.of());
    }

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
        Map<Pollutant, Interval> both = new EnumMap<>(Pollutant.class);
        other.provenEmissions.forEach((pollutant, theirs) -> Optional.ofNullable(provenEmissions.get(pollutant))
                .ifPresent(mine -> both.put(pollutant, mine.plus(theirs))));
        return new Effect(
                extraMwh + other.extraMwh,
                cost + other.cost,
                provenCost.flatMap(mine -> other.provenCost.map(mine::plus)),
                emissions.plus(other.emissions),
                breakdown.plus(other.breakdown),
                provenExtraMwh.flatMap(mine -> other.provenExtraMwh.map(mine::plus)),
                both);
    }
}
