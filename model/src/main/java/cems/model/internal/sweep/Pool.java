package cems.model.internal.sweep;

import cems.model.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Every different schedule that a sweep has found. Of one that is the cheapest at no bid, only the totals are kept. */
final class Pool {
    /**
     * A schedule, as the case prices it at the bid whose solve or probe found it.
     *
     * @param solution has prices only if it was solved for at that very bid
     */
    record Found(Solution solution, double bid) {}

    private final List<Double> fallingBids;
    private final List<Footprint> all = new ArrayList<>();
    private final Map<Footprint, Found> kept = new HashMap<>();
    private final List<Footprint> contenders = new ArrayList<>();

    Pool(List<Double> fallingBids) {
        this.fallingBids = fallingBids;
    }

    /** Adds a schedule, unless it is here already. */
    void add(Footprint footprint, Found found) {
        if (all.stream().noneMatch(footprint::repeats)) {
            all.add(footprint);
            contenders.add(footprint);
            kept.put(footprint, found);
            contenders.retainAll(fallingBids.stream().map(this::best).distinct().toList());
            kept.keySet().retainAll(contenders);
        }
    }

    List<Footprint> all() {
        return all;
    }

    /** The cheapest schedule at one of the sweep's bids. */
    Footprint best(double bid) {
        return contenders.stream().min(cheapestAt(bid)).orElseThrow();
    }

    /** The schedule behind a footprint that is the best at some bid. */
    Found found(Footprint best) {
        return Objects.requireNonNull(kept.get(best));
    }

    /**
     * The cheapest schedule at each bid. Along them, curtailment cannot rise, nor cost fall once bids are below zero. That
     * follows from taking the cheapest, and the filter only keeps rounding from breaking a tie the other way.
     */
    List<Footprint> bestAlong() {
        List<Footprint> chosen = new ArrayList<>();
        Footprint last = best(fallingBids.get(0));
        double lastBid = fallingBids.get(0);
        for (double bid : fallingBids) {
            Footprint before = last;
            double leastCost = lastBid <= 0 ? before.cost() : Double.NEGATIVE_INFINITY;
            last = contenders.stream()
                    .filter(next -> next.curtailedMwh() <= before.curtailedMwh() && next.cost() >= leastCost)
                    .min(cheapestAt(bid))
                    .orElseThrow();
            lastBid = bid;
            chosen.add(last);
        }
        return chosen;
    }

    private static Comparator<Footprint> cheapestAt(double bid) {
        return Comparator.<Footprint>comparingDouble(footprint -> footprint.objectiveAt(bid))
                .thenComparingDouble(Footprint::curtailedMwh);
    }
}
