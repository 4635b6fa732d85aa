package cems.model.internal.coupling;

import cems.model.internal.network.Injection;
import java.util.List;

/** What resources and injections supply together: energy by hour and place, and all other products by their rows. */
public final class Supply {
    /** By hour and place. */
    public final double[][] injectedMw;

    private final Products products;
    private final double[] others;

    public Supply(Coupling coupling) {
        products = coupling.products;
        injectedMw = new double[products.hours][coupling.places()];
        others = new double[products.size()];
    }

    /** Adds a share of the products of a resource at this bus. */
    public void add(int bus, double share, double[] supplied) {
        for (int t = 0; t < products.hours; t++) {
            injectedMw[t][bus] += share * supplied[products.energy(t)];
        }
        for (int product = products.hours; product < supplied.length; product++) {
            others[product] += share * supplied[product];
        }
    }

    /** Adds an amount of each injection. */
    public void add(List<Injection> injections, double[] mw) {
        for (int i = 0; i < mw.length; i++) {
            if (mw[i] != 0) {
                injectedMw[injections.get(i).hour()][injections.get(i).place()] += mw[i];
            }
        }
    }

    /** What it all gives to each constraint. */
    public double[] byRow(Coupling coupling) {
        double[] rows = new double[coupling.size()];
        for (int t = 0; t < products.hours; t++) {
            coupling.inject(t, injectedMw[t], rows);
        }
        for (int product = products.hours; product < others.length; product++) {
            rows[coupling.rowOf(product, 0)] = others[product];
        }
        return rows;
    }
}
