package cems.model.internal.branch;

import cems.model.internal.coupling.Products;
import cems.model.internal.decompose.PlanColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A part of the case, with a lower bound on it and the state from which its relaxation can go on. It is never changed,
 * so threads may share it.
 *
 * @param multipliers of the coupling constraints, and then of the inequalities
 * @param columns by resource
 * @param slackMw by {@link BoundedSlacks.Variable#index}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Node(
        double bound,
        List<Inequality> inequalities,
        double[] multipliers,
        List<List<Weighted>> columns,
        double[] slackMw) {
    /**
     * A solution of a resource's subproblem.
     *
     * @param on a unit's commitments; empty for other resources
     */
    record Solved(double cost, double[] supply, boolean[] on) {}

    /** A column and its weight in its resource's convex combination. */
    record Weighted(Solved column, double weight) {}

    /** What a resource gives to an inequality, from its output in that hour and its commitments. */
    interface Contribution {
        double to(Inequality row, double mw, boolean[] on);
    }

    /** A column whose products are followed by what it gives to each inequality. */
    PlanColumn extended(Solved solved, Products products, Contribution contribution) {
        double[] all = Arrays.copyOf(solved.supply, products.size() + inequalities.size());
        for (int i = 0; i < inequalities.size(); i++) {
            Inequality row = inequalities.get(i);
            all[products.size() + i] = contribution.to(row, all[products.energy(row.hour())], solved.on);
        }
        return new PlanColumn(solved.cost, all, solved.on);
    }

    /** All of a resource's columns in that form, with their weights. */
    List<PlanColumn> extendedColumns(int resource, Products products, Contribution contribution) {
        List<PlanColumn> extended = new ArrayList<>();
        for (Weighted each : columns.get(resource)) {
            PlanColumn column = extended(each.column, products, contribution);
            column.weight = each.weight;
            extended.add(column);
        }
        return extended;
    }

    /** The same with more inequalities. Their multipliers are 0, so the bound holds. */
    Node with(List<Inequality> more) {
        List<Inequality> all = new ArrayList<>(inequalities);
        all.addAll(more);
        return new Node(bound, all, Arrays.copyOf(multipliers, multipliers.length + more.size()), columns, slackMw);
    }

    /** The same without the cuts that have no price. */
    Node withoutIdleCuts() {
        int first = multipliers.length - inequalities.size();
        List<Inequality> kept = new ArrayList<>();
        double[] prices = multipliers.clone();
        for (int i = 0; i < inequalities.size(); i++) {
            if (multipliers[first + i] > 0 || !(inequalities.get(i) instanceof RoundingCut)) {
                prices[first + kept.size()] = multipliers[first + i];
                kept.add(inequalities.get(i));
            }
        }
        return new Node(bound, kept, Arrays.copyOf(prices, first + kept.size()), columns, slackMw);
    }

    /** The weight of a unit's columns that are on, by hour. */
    double[] onShare(int unit) {
        double[] share = new double[columns.get(unit).get(0).column.on.length];
        for (Weighted each : columns.get(unit)) {
            for (int t = 0; t < share.length && each.weight > 0; t++) {
                share[t] += each.column.on[t] ? each.weight : 0;
            }
        }
        return share;
    }
}
