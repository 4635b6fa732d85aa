package cems.model.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every different schedule that a sweep has found. */
public final class Pool {
    private final List<Candidate> candidates = new ArrayList<>();

    /** Adds a schedule, unless it is here already. */
    public void add(Candidate found) {
        if (candidates.stream().noneMatch(found::repeats)) {
            candidates.add(found);
        }
    }

    public boolean isEmpty() {
        return candidates.isEmpty();
    }

    /** The cheapest schedule at a bid. */
    public Candidate best(double bid) {
        return candidates.stream().min(cheapestAt(bid)).orElseThrow();
    }

    /**
     * The cheapest schedule at each of the falling bids. Along them, curtailment cannot rise nor cost fall. That follows
     * from taking the cheapest, and the filter only keeps rounding from breaking a tie the other way.
     */
    public List<Candidate> bestAlong(List<Double> fallingBids) {
        List<Candidate> chosen = new ArrayList<>();
        Candidate last = best(fallingBids.get(0));
        for (double bid : fallingBids) {
            Candidate before = last;
            last = candidates.stream()
                    .filter(next -> next.curtailedMwh() <= before.curtailedMwh() && next.cost() >= before.cost())
                    .min(cheapestAt(bid))
                    .orElseThrow();
            chosen.add(last);
        }
        return chosen;
    }

    /** The schedules whose objective at this bid is no higher than the ceiling. */
    public List<Candidate> upTo(double bid, double ceiling) {
        return candidates.stream()
                .filter(candidate -> candidate.objectiveAt(bid) <= ceiling)
                .toList();
    }

    private static Comparator<Candidate> cheapestAt(double bid) {
        return Comparator.<Candidate>comparingDouble(candidate -> candidate.objectiveAt(bid))
                .thenComparingDouble(Candidate::curtailedMwh);
    }
}
