package cems.model.internal.decompose;

import java.util.Arrays;

/** A master problem's choice of weights within one pool, cut down to the products in which the pool's columns differ. */
public abstract class ColumnChoice {
    protected final int[] products;

    /** How far the price of each of those falls for each unit supplied, at most. A subclass sets it. */
    protected final double[] stiffness;

    private final PlanColumn[] columns;
    private final double[][] supply;

    protected ColumnChoice(ColumnPool pool) {
        columns = pool.columns.toArray(PlanColumn[]::new);
        double[] first = columns[0].supply;
        int[] differing = new int[first.length];
        int count = 0;
        for (int product = 0; product < first.length; product++) {
            int j = 1;
            while (j < columns.length && columns[j].supply[product] == first[product]) {
                j++;
            }
            differing[count] = product;
            count += j < columns.length ? 1 : 0;
        }
        products = Arrays.copyOf(differing, count);
        stiffness = new double[count];
        supply = new double[columns.length][count];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < count; i++) {
                supply[j][i] = columns[j].supply[products[i]];
            }
        }
    }

    /** The master's price for the i-th product. */
    protected abstract double price(int i);

    /** Tells the master that more of the i-th product is supplied. */
    protected abstract void deliver(int i, double more);

    /**
     * Moves weight from the dearest column to the cheapest. Returns what the combination cost above the cheapest.
     *
     * @param prices room for a price of each product
     */
    public final double improve(double[] prices) {
        for (int i = 0; i < products.length; i++) {
            prices[i] = price(i);
        }
        int cheapest = 0;
        int dearest = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double mean = 0;
        for (int j = 0; j < columns.length; j++) {
            PlanColumn column = columns[j];
            double net = column.cost - Vectors.dot(supply[j], prices, products.length);
            mean += column.weight * net;
            if (net < least) {
                least = net;
                cheapest = j;
            }
            if (net > most && column.weight > 0) {
                most = net;
                dearest = j;
            }
        }
        if (most > least) {
            shift(dearest, cheapest, most - least);
        }
        return mean - least;
    }

    private void shift(int from, int to, double gain) {
        double[] source = supply[from];
        double[] target = supply[to];
        double curvature = 0;
        for (int i = 0; i < source.length; i++) {
            double change = target[i] - source[i];
            curvature += stiffness[i] * change * change;
        }
        double moved = Math.min(columns[from].weight, gain / curvature);
        columns[from].weight -= moved;
        columns[to].weight += moved;
        for (int i = 0; i < source.length; i++) {
            if (target[i] != source[i]) {
                deliver(i, moved * (target[i] - source[i]));
            }
        }
    }
}
