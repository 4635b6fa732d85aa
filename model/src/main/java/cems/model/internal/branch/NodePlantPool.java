package cems.model.internal.branch;

import cems.model.internal.decompose.PlanColumn;
import cems.model.internal.decompose.PlantPool;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Subproblem;
import java.util.Arrays;

/** An energy-limited plant's columns under a node's inequalities, each of which counts as one more product. */
final class NodePlantPool extends PlantPool {
    private final int index;
    private final Node node;

    NodePlantPool(Instance instance, int index, Subproblem subproblem, Node node) {
        super(subproblem, 0, instance.products);
        this.index = index;
        this.node = node;
        columns.addAll(node.extendedColumns(instance.units() + index, products, this::contribution));
    }

    @Override
    protected double solve(double[] prices) {
        double[] own = Arrays.copyOf(prices, products.size());
        for (int i = 0; i < node.inequalities().size(); i++) {
            Inequality row = node.inequalities().get(i);
            own[products.energy(row.hour())] += prices[products.size() + i] * row.perPlantMw(index);
        }
        return subproblem.solve(own);
    }

    @Override
    protected PlanColumn column(int size) {
        double[] supply = new double[products.size()];
        Node.Solved solved = new Node.Solved(subproblem.supply(supply), supply, new boolean[0]);
        return node.extended(solved, products, this::contribution);
    }

    private double contribution(Inequality row, double mw, boolean[] on) {
        return row.perPlantMw(index) * mw;
    }
}
