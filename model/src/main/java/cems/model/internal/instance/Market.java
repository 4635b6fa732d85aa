package cems.model.internal.instance;

import cems.model.internal.lp.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One row that ties units together: what they supply, plus what is taken from the offers, equals the need. The hourly
 * balance (16), an hour's reserve and a cap all have this form; a cap counts emissions as negative supply. Another zone
 * would be more such rows.
 *
 * @param offers by rising price, with a violation at each end
 */
public record Market(Name name, double need, List<Offer> offers) {
    /** Adds the violations, and sorts. */
    static Market of(Name name, double need, List<Offer> offers, double violationPrice) {
        List<Offer> all = new ArrayList<>(offers);
        all.removeIf(offer -> Double.isInfinite(offer.price()) || offer.least() == offer.most());
        if (all.stream().noneMatch(offer -> offer.kind() == Offer.Kind.UNUSED)) {
            all.add(new Offer(Offer.Kind.VIOLATION, 0, -violationPrice, Double.NEGATIVE_INFINITY, 0));
        }
        all.add(new Offer(Offer.Kind.VIOLATION, 0, violationPrice, 0, Double.POSITIVE_INFINITY));
        all.sort(Comparator.comparingDouble(Offer::price));
        return new Market(name, need, List.copyOf(all));
    }

    /**
     * The cheapest amounts to take from the offers, in their order, so that they sum to {@code residual}.
     *
     * @param spillable the units' output, of which no more can be spilled
     */
    public double[] clear(double residual, double spillable) {
        double[] taken = new double[offers.size()];
        double open = residual;
        for (int i = 1; i < taken.length; i++) {
            Offer offer = offers.get(i);
            taken[i] = offer.kind() == Offer.Kind.SPILLED ? Math.max(offer.least(), -spillable) : offer.least();
            open -= taken[i];
        }
        // The first offer is unbounded below, and ends at 0.
        taken[0] = Math.min(0, open);
        open -= taken[0];
        for (int i = 1; i < taken.length; i++) {
            double more = Math.min(open, offers.get(i).most() - taken[i]);
            taken[i] += more;
            open -= more;
        }
        return taken;
    }

    /** No price outside this one and {@link #highestPrice} gives a finite bound. */
    public double lowestPrice() {
        return offers.get(0).price();
    }

    public double highestPrice() {
        return offers.get(offers.size() - 1).price();
    }
}
