package cems.model.internal.decompose;

import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.Instance;
import cems.model.internal.thermal.UnitCosts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Where the bundle method begins: each hour at the full-load cost of the unit that a merit order would leave on the margin. */
final class InitialMultipliers {
    private InitialMultipliers() {}

    static Multipliers of(Instance instance) {
        List<UnitCosts> order = instance.thermal.stream()
                .map(unit -> unit.costs)
                .filter(costs -> costs.unit.maxMw() > 0)
                .sorted(Comparator.comparingDouble(costs -> fullLoadCost(costs, 0)))
                .toList();
        double[] prices = new double[instance.coupling.size()];
        for (int row : instance.coupling.rows(Kind.BALANCE).toArray()) {
            CouplingConstraint balance = instance.coupling.get(row);
            int t = balance.hour();
            double open = instance.problem.reserveMw(t);
            for (int island = 0; island < instance.coupling.islands; island++) {
                open += instance.coupling
                        .get(instance.coupling.balanceRow(island, t))
                        .need();
            }
            for (int i = 0; i < order.size() && (i == 0 || open > 0); i++) {
                open -= order.get(i).unit.maxMw();
                prices[row] = balance.inRange(fullLoadCost(order.get(i), t));
            }
        }
        return new Multipliers(instance.coupling, prices);
    }

    /** For each row but the flow constraints, a price move per unit of imbalance that suits the case's scale of money and of that row. */
    static double[] steps(Instance instance) {
        double[] prices = of(instance).values;
        double price = Math.max(
                1e-3,
                instance.coupling
                        .rows(Kind.BALANCE)
                        .mapToDouble(row -> Math.abs(prices[row]))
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
        for (int row : instance.coupling.rows(Kind.CAP).toArray()) {
            double cap = Math.max(1, -instance.coupling.get(row).need());
            steps[row] = price * demand * instance.hours / (cap * cap);
        }
        return steps;
    }

    private static double fullLoadCost(UnitCosts costs, int t) {
        return costs.running(t, costs.unit.maxMw() - costs.unit.minMw()) / costs.unit.maxMw();
    }
}
