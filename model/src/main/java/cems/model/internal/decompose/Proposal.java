package cems.model.internal.decompose;

/** One plan that a unit or storage plant has proposed, and its weight in that block's mix. */
final class Proposal {
    final double cost;

    /** What it supplies to each coupling row. */
    final double[] supply;

    /** A unit's commitments; empty for storage. */
    final boolean[] on;

    double weight;

    /** The rounds since it last had any weight. */
    int idleRounds;

    Proposal(double cost, double[] supply, boolean[] on) {
        this.cost = cost;
        this.supply = supply;
        this.on = on;
    }

    /** Cost less revenue. */
    double netCost(double[] prices) {
        return cost - Vectors.dot(supply, prices, supply.length);
    }

    Proposal copy() {
        Proposal copy = new Proposal(cost, supply, on);
        copy.weight = weight;
        return copy;
    }
}
