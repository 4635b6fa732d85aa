package cems.model.internal.decompose;

/** One solution of a resource's subproblem, and its weight in the convex combination. */
public final class PlanColumn {
    public final double cost;

    /** What it supplies of each product. */
    public final double[] supply;

    /** A unit's commitments; empty for other resources. */
    public final boolean[] on;

    public double weight;

    /** The rounds since it last had any weight. */
    public int idleRounds;

    public PlanColumn(double cost, double[] supply, boolean[] on) {
        this.cost = cost;
        this.supply = supply;
        this.on = on;
    }

    /** Cost less revenue. */
    double netCost(double[] prices) {
        return cost - Vectors.dot(supply, prices, supply.length);
    }

    PlanColumn copy() {
        PlanColumn copy = new PlanColumn(cost, supply, on);
        copy.weight = weight;
        return copy;
    }
}
