package cems.model.internal.sweep;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The lower bounds that a sweep's solves have proven, each on every schedule's objective under one pricing. */
final class Bounds {
    /** A solver's figures are exact only to this share of the objective, so no interval is narrower. */
    static final double PRECISION = 1e-8;

    /** Bounds with a surcharge are of use only near their own bid. */
    private static final int MOST_SURCHARGED = 100;

    private final NavigableMap<Double, Double> byBid = new TreeMap<>();
    private final Map<Pricing, Double> proven = new LinkedHashMap<>();

    /** Notes what a solve proved, which may be nothing. */
    void add(Pricing pricing, double bound) {
        if (Double.isFinite(bound)) {
            proven.merge(pricing, bound, Math::max);
            if (pricing.isBidAlone()) {
                byBid.merge(pricing.bid(), bound, Math::max);
            }
        }
    }

    /**
     * The best bound that follows at this bid, or minus infinity. Every schedule's objective is a line in the bid that
     * rises as the bid falls. The optimum is the least of those lines, so it is concave and rises too: a bound holds at
     * every lower bid, and so does the chord between two bounds.
     */
    double at(double bid) {
        double best = Double.NEGATIVE_INFINITY;
        for (Map.Entry<Double, Double> above : byBid.tailMap(bid, true).entrySet()) {
            best = Math.max(best, above.getValue());
            for (Map.Entry<Double, Double> below : byBid.headMap(bid, false).entrySet()) {
                double way = (above.getKey() - bid) / (above.getKey() - below.getKey());
                best = Math.max(best, above.getValue() + way * (below.getValue() - above.getValue()));
            }
        }
        return best;
    }

    Map<Pricing, Double> all() {
        return proven;
    }

    /** Those that may say something of the schedules that are good at this bid. */
    List<Map.Entry<Pricing, Double>> near(double bid) {
        return Stream.concat(
                        proven.entrySet().stream().filter(each -> each.getKey().isBidAlone()),
                        proven.entrySet().stream()
                                .filter(each -> !each.getKey().isBidAlone())
                                .sorted(Comparator.comparingDouble(
                                        each -> Math.abs(each.getKey().bid() - bid)))
                                .limit(MOST_SURCHARGED))
                .toList();
    }
}
