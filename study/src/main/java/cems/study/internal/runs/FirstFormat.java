package cems.study.internal.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * Brings a run that was stored in format 1 up to date. Its interval bounded the cost of the wind that the found schedule
 * took, which is not the bid's effect, so that gives way to what its figures do prove.
 */
final class FirstFormat {
    private FirstFormat() {}

    static void migrate(JsonNode record) {
        if (record.path("curve") instanceof ObjectNode curve) {
            curve.putNull("basis").putArray("draws");
        }
        double bound = Double.NaN;
        for (JsonNode row : record.at("/curve/bids")) {
            bound = row.path("bid").asDouble() == 0 ? row.at("/summary/bound").asDouble(Double.NaN) : bound;
        }
        for (JsonNode row : record.at("/curve/bids")) {
            if (row.path("effect") instanceof ObjectNode effect) {
                double bid = row.path("bid").asDouble();
                effect.putNull("proven_cost").putNull("proven_extra_mwh").putObject("proven_emissions");
                if (bid <= 0 && Double.isFinite(bound)) {
                    // No schedule costs less than the optimum at zero, and none more than its objective.
                    double most = bid == 0 ? 0 : row.at("/summary/objective").asDouble() - bound;
                    effect.putObject("proven_cost").put("low", 0).put("high", Math.max(0, most));
                }
            }
        }
    }
}
