package cems.model.internal.decompose;

import cems.model.internal.instance.Candidate;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Market;
import cems.model.internal.instance.Offer;
import java.util.SortedSet;
import java.util.TreeSet;

/** Tells shortfalls that come from rounding from those that come from scarcity. */
final class Shortfalls {
    private static final double LEAST_MW = 1e-4;

    private Shortfalls() {}

    /** The hours in which a plan lacks energy or reserve, though the bound prices that at under half its penalty. */
    static SortedSet<Integer> needless(Instance instance, Candidate plan, double[] boundPrices) {
        SortedSet<Integer> hours = new TreeSet<>();
        for (int row = 0; row < instance.markets.size(); row++) {
            Market market = instance.markets.get(row);
            for (int i = 0; i < market.offers().size(); i++) {
                Offer offer = market.offers().get(i);
                boolean lack = offer.kind() == Offer.Kind.UNSERVED || offer.kind() == Offer.Kind.RESERVE_SHORTFALL;
                if (lack && plan.taken(row, i) > LEAST_MW && boundPrices[row] < offer.price() / 2) {
                    hours.add(market.name().hour());
                }
            }
        }
        return hours;
    }
}
