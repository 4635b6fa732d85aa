package cems.study.internal.sweep;

import cems.model.Breakdown;
import cems.model.Effect;
import cems.model.EmissionSpread;
import cems.model.SweepPoint;
import cems.study.internal.results.Summary;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One bid's row of a sweep, without its schedule.
 *
 * @param summary what {@code summary.json} would hold, in its order; a rolling run's bound and gap are null
 */
public record BidResult(
        double bid, Map<String, @Nullable Object> summary, Breakdown breakdown, Effect effect, EmissionSpread spread) {
    /** The row of a sweep's point. */
    public static BidResult of(SweepPoint point) {
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        Summary.of(point.solution())
                .forEach((key, value) ->
                        summary.put(key, value instanceof Double number && !Double.isFinite(number) ? null : value));
        summary.put("found_at_bid", point.foundAtBid());
        return new BidResult(point.bidPerMwh(), summary, point.breakdown(), point.effect(), point.spread());
    }

    /** A figure of the summary, such as {@code resource_cost} or {@code co2_ton}; NaN where it has none. */
    public double number(String key) {
        return summary.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
