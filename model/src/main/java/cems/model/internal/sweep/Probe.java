package cems.model.internal.sweep;

import cems.model.Prices;
import cems.model.Solution;
import java.util.Optional;

/**
 * What a solve under another pricing gave.
 *
 * @param bound on that pricing's objective, or minus infinity
 * @param found its schedule, if it looked for one, as the case prices it at the bid that is probed
 */
record Probe(Pricing pricing, double bound, Optional<Prices> multipliers, Optional<Solution> found) {
    static Probe failed(Pricing pricing) {
        return new Probe(pricing, Double.NEGATIVE_INFINITY, Optional.empty(), Optional.empty());
    }
}
