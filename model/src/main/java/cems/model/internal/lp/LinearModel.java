package cems.model.internal.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A minimisation under construction. Rules that cannot bind are left out, and those on one column become bounds. */
public final class LinearModel {
    static final double TOLERANCE = 1e-6;

    private static final double NEGLIGIBLE = 1e-9;

    private final List<LpColumn> columns = new ArrayList<>();
    private final List<LpRow> rows = new ArrayList<>();
    private double[] merged = new double[0];
    private double offset;

    public Var continuous(Name name, double lower, double upper) {
        return lower == upper ? Var.of(lower) : add(new LpColumn(name, lower, upper, false));
    }

    public Var binary(Name name) {
        return add(new LpColumn(name, 0, 1, true));
    }

    /** Adds to the objective. */
    public void cost(double factor, Sum sum) {
        offset += factor * sum.constant();
        for (int i = 0; i < sum.size(); i++) {
            columns.get(sum.column(i)).addCost(factor * sum.factor(i));
        }
    }

    public void atMost(Name name, Sum sum, double upper) {
        rule(name, sum, Double.NEGATIVE_INFINITY, upper);
    }

    public void atLeast(Name name, Sum sum, double lower) {
        rule(name, sum, lower, Double.POSITIVE_INFINITY);
    }

    public void equal(Name name, Sum sum, double value) {
        rule(name, sum, value, value);
    }

    /** One new column that equals a long sum, or a short sum as it is. */
    public Sum condensed(Name name, Sum sum) {
        if (sum.size() <= 2) {
            return sum;
        }
        Sum column = Sum.of(continuous(name, extreme(sum, -1), extreme(sum, 1)));
        equal(name, new Sum().add(1, sum).add(-1, column), 0);
        return column;
    }

    /** Adds a rule that stays a row whatever it holds, and returns its number, so that its dual can be read. */
    public int priced(Name name, Sum sum, double lower, double upper) {
        rows.add(row(name, sum, lower, upper));
        return rows.size() - 1;
    }

    public List<LpColumn> columns() {
        return Collections.unmodifiableList(columns);
    }

    public List<LpRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The objective's constant. */
    public double offset() {
        return offset;
    }

    public boolean hasIntegers() {
        return columns.stream().anyMatch(LpColumn::integer);
    }

    private Var add(LpColumn column) {
        columns.add(column);
        return new Var(columns.size() - 1, 0);
    }

    private void rule(Name name, Sum sum, double lower, double upper) {
        if (cannotBind(sum, lower, upper)) {
            return;
        }
        LpRow row = row(name, sum, lower, upper);
        if (row.columns().length == 1) {
            double one = row.lower() / row.factors()[0];
            double other = row.upper() / row.factors()[0];
            if (columns.get(row.columns()[0]).narrow(Math.min(one, other), Math.max(one, other))) {
                return;
            }
        }
        rows.add(row);
    }

    private boolean cannotBind(Sum sum, double lower, double upper) {

        // Constants come from earlier solutions, which hold only to a solver's tolerance.
        double slack = sum.isConstant() ? 10 * TOLERANCE : NEGLIGIBLE;
        return extreme(sum, -1) >= lower - slack && extreme(sum, 1) <= upper + slack;
    }

    /** The most that a sum can be within its columns' bounds, or with a sign of -1 the least. */
    private double extreme(Sum sum, int sign) {
        double extreme = sum.constant();
        for (int i = 0; i < sum.size(); i++) {
            LpColumn column = columns.get(sum.column(i));
            extreme += sum.factor(i) * (sign * sum.factor(i) > 0 ? column.upper() : column.lower());
        }
        return extreme;
    }

    /** Merges repeated columns, which HiGHS refuses. */
    private LpRow row(Name name, Sum sum, double lower, double upper) {
        if (merged.length < columns.size()) {
            merged = new double[2 * columns.size()];
        }
        for (int i = 0; i < sum.size(); i++) {
            merged[sum.column(i)] += sum.factor(i);
        }
        int[] used = new int[sum.size()];
        double[] factors = new double[sum.size()];
        int count = 0;
        for (int i = 0; i < sum.size(); i++) {
            int column = sum.column(i);
            if (Math.abs(merged[column]) > NEGLIGIBLE) {
                used[count] = column;
                factors[count++] = merged[column];
            }
            merged[column] = 0;
        }
        return new LpRow(
                name,
                lower - sum.constant(),
                upper - sum.constant(),
                Arrays.copyOf(used, count),
                Arrays.copyOf(factors, count));
    }
}
