package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Market;
import cems.model.internal.instance.UnitCosts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where a price search begins: each hour at the full-load cost of the unit that a merit order would leave on the margin. */
final class FirstPrices {
    private FirstPrices() {}

    static double[] of(Instance instance) {
        List<UnitCosts> order = instance.costs.stream()
                .filter(costs -> costs.unit.maxMw() > 0)
                .sorted(Comparator.comparingDouble(costs -> fullLoadCost(costs, 0)))
                .toList();
        double[] prices = new double[instance.markets.size()];
        for (int t = 0; t < instance.hours; t++) {
            Market balance = instance.markets.get(t);
            double open = balance.need() + instance.problem.reserveMw(t);
            for (int i = 0; i < order.size() && (i == 0 || open > 0); i++) {
                open -= order.get(i).unit.maxMw();
                prices[t] = Math.max(
                        balance.lowestPrice(), Math.min(fullLoadCost(order.get(i), t), balance.highestPrice()));
            }
        }
        return prices;
    }

    /** For each row, a price move per unit of imbalance that suits the case's scale of money and of that row. */
    static double[] steps(Instance instance) {
        double[] prices = of(instance);
        double price = Math.max(
                1e-3,
                Arrays.stream(prices, 0, instance.hours)
                        .map(Math::abs)
                        .average()
                        .orElse(1));
        double demand = Math.max(
                1,
                IntStream.range(0, instance.hours)
                        .mapToDouble(t -> Math.abs(instance.problem.demandMw(t)))
                        .average()
                        .orElse(1));
        double[] steps = new double[prices.length];
        Arrays.fill(steps, price / demand);
        for (int i = 0; i < instance.capped.size(); i++) {
            double cap = Math.max(1, -instance.markets.get(instance.capRow(i)).need());
            steps[instance.capRow(i)] = price * demand * instance.hours / (cap * cap);
        }
        return steps;
    }

    private static double fullLoadCost(UnitCosts costs, int t) {
        return costs.running(t, costs.unit.maxMw() - costs.unit.minMw()) / costs.unit.maxMw();
    }
}
