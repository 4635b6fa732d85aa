package cems.model;

import cems.model.internal.coupling.Products;
import cems.model.internal.thermal.ThermalUnit;
import cems.model.internal.thermal.UnitSubproblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One unit of a case that takes prices as given and schedules itself for the most profit, under all its own rules. It is
 * the solver's unit subproblem, so the answer is exact. Not for use by two threads at a time.
 */
public final class SelfScheduler {
    private final Products products;
    private final UnitSubproblem subproblem;

    /** Prepares the unit of this number. Demand, reserve and caps play no part. */
    public SelfScheduler(Case problem, int unit) {
        products = new Products(problem);
        subproblem = new ThermalUnit(problem, unit, products, List.of()).subproblem();
    }

    /**
     * The unit's output in each hour, that of start-ups included. Empty if it cannot keep its own rules.
     *
     * @param noLoadCost what being committed costs in each hour besides all that the case says, in dollars. It may be negative
     */
    public Optional<double[]> outputMw(double[] pricePerMwh, double[] noLoadCost) {
        Require.that(
                pricePerMwh.length == products.hours && noLoadCost.length == products.hours,
                "prices, no-load costs and demand differ in length");
        double[] prices = new double[products.size()];
        for (int hour = 0; hour < products.hours; hour++) {
            Require.that(
                    Double.isFinite(pricePerMwh[hour] + noLoadCost[hour]),
                    "a price or no-load cost is not a finite number");
            prices[products.energy(hour)] = pricePerMwh[hour];
            subproblem.sidePrices().on[hour] = -noLoadCost[hour];
        }
        if (!Double.isFinite(subproblem.solve(prices))) {
            return Optional.empty();
        }
        double[] supplied = new double[products.size()];
        subproblem.supply(supplied);
        double[] mw = new double[products.hours];
        Arrays.setAll(mw, hour -> supplied[products.energy(hour)]);
        return Optional.of(mw);
    }
}
