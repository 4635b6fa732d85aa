package cems.model.internal.sweep;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The lower bounds proven at some bids, and what follows at the others. Every schedule's objective is a line in the bid
 * that rises as the bid falls. The optimum is the least of those lines, so it is concave and rises too: a bound holds at
 * every lower bid, and so does the chord between two bounds.
 */
public final class Bounds {
    private final NavigableMap<Double, Double> proven = new TreeMap<>();

    /** Notes what a solve proved, which may be nothing. */
    public void add(double bid, double bound) {
        if (Double.isFinite(bound)) {
            proven.merge(bid, bound, Math::max);
        }
    }

    /** The best bound that follows at this bid, or minus infinity. */
    public double at(double bid) {
        double best = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Double, Double> above : proven.tailMap(bid, true).entrySet()) {
            best = Math.max(best, above.getValue());
            for (Map.Entry<Double, Double> below : proven.headMap(bid, false).entrySet()) {
                double way = (above.getKey() - bid) / (above.getKey() - below.getKey());
                best = Math.max(best, above.getValue() + way * (below.getValue() - above.getValue()));
            }
        }
        return best;
    }
}
