package cems.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A limit on a sum of flows, while every line is in service.
 *
 * @param weights by the id of a line or link: usually 1, or -1 for one that points the other way
 */
public record FlowInterface(String id, Map<String, Double> weights, FlowLimit limit, double overflowPricePerMwh)
        implements Corridor {
    /** Copies the weights, in order of id. */
    public FlowInterface {
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
        Require.that(!weights.isEmpty(), "interface " + id + " has no line or link");
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            Require.finite("the weight of " + weight.getKey() + " in interface " + id, weight.getValue());
        }
        Require.limit("the overflow price of interface " + id, overflowPricePerMwh);
    }
}
