package cems.model.internal.decompose;

import cems.model.internal.instance.Subproblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** One resource's subproblem, the columns that it has generated, and a convex combination of them. */
public abstract class ColumnPool {
    private static final int IDLE_ROUNDS_KEPT = 5;
    private static final int LONGEST_REST = 3;

    protected final Subproblem subproblem;
    final int bus;
    public final List<PlanColumn> columns = new ArrayList<>();

    /** The subproblem's optimum at the prices last given: this resource's term of the bound. */
    public double best;

    /** The same at the stability centre. */
    public double bestAtCentre;

    /** How much more than that optimum the convex combination costs. */
    public double regret;

    /** A subproblem that beats the old columns by less than this rests for a few rounds, in which they stand for it. */
    double negligibleGain = Double.NEGATIVE_INFINITY;

    private int restingRounds;
    private int lastRest;

    protected ColumnPool(Subproblem subproblem, int bus) {
        this.bus = bus;
        this.subproblem = subproblem;
    }

    /** The subproblem's optimum at these prices. */
    protected double solve(double[] prices) {
        return subproblem.solve(prices);
    }

    /** The column of the subproblem's last solution. */
    protected PlanColumn column(int products) {
        double[] supply = new double[products];
        return new PlanColumn(subproblem.supply(supply), supply, new boolean[0]);
    }

    /** Drops some columns, and shares their weight out among the rest, of which one must have some. */
    final void drop(Predicate<PlanColumn> unwanted) {
        columns.removeIf(unwanted);
        double left = columns.stream().mapToDouble(column -> column.weight).sum();
        columns.forEach(column -> column.weight /= left);
    }

    /** Ends any rest. */
    void wake() {
        restingRounds = 0;
        lastRest = 0;
    }

    /** Solves the subproblem, and keeps its column if that beats the old ones. */
    public final void generate(double[] prices) {
        double cheapest = Double.POSITIVE_INFINITY;
        double combined = 0;
        for (PlanColumn column : columns) {
            double net = column.netCost(prices);
            cheapest = Math.min(cheapest, net);
            combined += column.weight * net;
            column.idleRounds = column.weight > 0 ? 0 : column.idleRounds + 1;
        }
        if (restingRounds > 0) {
            restingRounds--;
            best = cheapest;
            regret = combined - best;
            return;
        }
        best = solve(prices);
        lastRest = cheapest - best < negligibleGain ? Math.min(LONGEST_REST, 2 * lastRest + 1) : 0;
        restingRounds = lastRest;
        regret = combined - best;
        columns.removeIf(column -> column.idleRounds > IDLE_ROUNDS_KEPT);
        if (best < cheapest - 1e-10 * Math.abs(best)) {
            PlanColumn fresh = column(prices.length);
            fresh.weight = columns.isEmpty() ? 1 : 0;
            columns.add(fresh);
        }
    }
}
