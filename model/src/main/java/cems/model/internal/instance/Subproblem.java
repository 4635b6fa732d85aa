package cems.model.internal.instance;

/** One resource's least cost less revenue at given prices of the products. The bound is a proof only if it is exact. */
public interface Subproblem {
    /** That least net cost. */
    double solve(double[] prices);

    /** Adds what the last solve's plan supplies of each product, and returns its cost. */
    double supply(double[] supplied);
}
