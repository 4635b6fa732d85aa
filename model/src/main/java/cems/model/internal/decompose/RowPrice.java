package cems.model.internal.decompose;

import cems.model.internal.instance.Market;
import cems.model.internal.instance.Offer;
import java.util.List;

/** A coupling row's price in the master: its centre, moved in proportion to what the mix and the offers leave open. */
final class RowPrice {
    private final double need;
    private final double[] offerPrice;

    /** The amount taken from all offers at a price just above each one's. */
    private final double[] takenAbove;

    private final double offersAtLeast;

    RowPrice(Market market) {
        need = market.need();
        List<Offer> offers = market.offers();
        offerPrice = offers.stream().mapToDouble(Offer::price).toArray();
        takenAbove = new double[offers.size()];
        offersAtLeast = offers.stream()
                .skip(1)
                .mapToDouble(offer -> offer.price() * offer.least())
                .sum();
        takenAbove[0] = offers.stream().skip(1).mapToDouble(Offer::least).sum();
        for (int i = 1; i < takenAbove.length; i++) {
            takenAbove[i] =
                    takenAbove[i - 1] + offers.get(i).most() - offers.get(i).least();
        }
    }

    /** The price p at which p = centre + step x (need - supplied - what the offers give at p). */
    double at(double centre, double step, double supplied) {
        double open = need - supplied;
        for (int i = 0; i < offerPrice.length - 1; i++) {
            double price = centre + step * (open - takenAbove[i]);
            if (price <= offerPrice[i + 1]) {
                return Math.max(price, offerPrice[i]);
            }
        }
        return offerPrice[offerPrice.length - 1];
    }

    /** This row's term of the bound: the need at this price, and the offers' least net cost. */
    double boundTerm(double price) {
        double term = price * (need - takenAbove[0]) + offersAtLeast;
        for (int i = 1; i < offerPrice.length - 1 && offerPrice[i] < price; i++) {
            term += (offerPrice[i] - price) * (takenAbove[i] - takenAbove[i - 1]);
        }
        return term;
    }
}
