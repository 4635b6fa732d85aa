package cems.model.internal.branch;

import cems.model.internal.decompose.PlanColumn;
import cems.model.internal.decompose.UnitPool;
import cems.model.internal.instance.Instance;
import cems.model.internal.thermal.SidePrices;
import cems.model.internal.thermal.UnitPlan;
import cems.model.internal.thermal.UnitSubproblem;
import java.util.List;

/** A unit's columns under a node's inequalities, each of which counts as one more product. */
final class NodeUnitPool extends UnitPool {
    private final Instance instance;
    private final int index;
    private final Node node;

    NodeUnitPool(Instance instance, int index, UnitSubproblem program, Node node) {
        super(instance.unit(index), program);
        this.instance = instance;
        this.index = index;
        this.node = node;
        columns.addAll(node.extendedColumns(index, instance.products, this::contribution));
    }

    @Override
    protected double solve(double[] prices) {
        SidePrices side = program.sidePrices();
        side.clear();
        List<Double> profileMw = unit.unit.startupProfileMw();
        for (int i = 0; i < node.inequalities().size(); i++) {
            Inequality row = node.inequalities().get(i);
            double price = prices[instance.products.size() + i];
            if (price != 0) {
                int t = row.hour();
                side.on[t] += price * row.on(index, false);
                side.aboveMin[t] += price * row.perMw(index);
                side.start[t] += price * (row.on(index, true) - row.on(index, false));
                for (int step = 0; step < profileMw.size(); step++) {
                    side.start[t + profileMw.size() - step] += price * row.starting(index, profileMw.get(step));
                }
            }
        }
        return program.solve(prices);
    }

    @Override
    protected PlanColumn column(int size) {
        double[] supply = new double[instance.products.size()];
        UnitPlan plan = program.plan();
        Node.Solved solved = new Node.Solved(unit.supply(plan, supply), supply, plan.on());
        return node.extended(solved, instance.products, this::contribution);
    }

    private double contribution(Inequality row, double mw, boolean[] on) {
        if (!on[row.hour()]) {
            return mw == 0 ? 0 : row.starting(index, mw);
        }
        return row.on(index, !unit.limits.wasOn(on, row.hour())) + row.perMw(index) * (mw - unit.unit.minMw());
    }
}
