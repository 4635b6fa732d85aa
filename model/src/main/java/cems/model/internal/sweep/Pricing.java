package cems.model.internal.sweep;

import cems.model.Emissions;

/**
 * The part of the objective that a sweep varies. None of it is in a constraint, so all pricings have the same schedules.
 *
 * @param surcharge on each pollutant, beyond the case's own price. It may be negative
 */
record Pricing(double bid, Emissions surcharge) {
    static Pricing at(double bid) {
        return new Pricing(bid, Emissions.NONE);
    }

    /** A bid with a further price on one quantity. On curtailment, that is a lower bid. */
    static Pricing at(double bid, ProbedTotal quantity, double price) {
        return quantity == ProbedTotal.CURTAILMENT ? at(bid - price) : new Pricing(bid, quantity.alone(price));
    }

    boolean isBidAlone() {
        return surcharge.equals(Emissions.NONE);
    }

    double on(ProbedTotal quantity) {
        return quantity == ProbedTotal.CURTAILMENT ? -bid : surcharge.of(quantity.pollutant());
    }
}
