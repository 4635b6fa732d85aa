package cems.cli.sweep;

import cems.model.Breakdown;
import cems.model.Effect;
import cems.model.EmissionSpread;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One bid's row of a sweep, without its schedule.
 *
 * @param summary what {@code summary.json} would hold, in its order; a rolling run's bound and gap are null
 */
public record BidResult(
        double bid, Map<String, @Nullable Object> summary, Breakdown breakdown, Effect effect, EmissionSpread spread) {
    /** A figure of the summary, such as {@code resource_cost} or {@code co2_ton}; NaN where it has none. */
    public double number(String key) {
        return summary.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
