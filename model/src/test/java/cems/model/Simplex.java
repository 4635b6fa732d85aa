package cems.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A dense two-phase simplex for the brute force's tiny LPs, so that it owes nothing to HiGHS. All columns are 0 or more. */
final class Simplex {
    private static final double EPSILON = 1e-9;

    private final List<Double> costs = new ArrayList<>();
    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    private final List<Double> limits = new ArrayList<>();
    private double[][] tableau;
    private int[] basis;

    /** Adds a column from 0 to {@code most}. */
    int column(double cost, double most) {
        costs.add(cost);
        atMost(Map.of(costs.size() - 1, 1.0), most);
        return costs.size() - 1;
    }

    void atMost(Map<Integer, Double> terms, double limit) {
        if (limit < Double.POSITIVE_INFINITY) {
            rows.add(new HashMap<>(terms));
            limits.add(limit);
        }
    }

    void atLeast(Map<Integer, Double> terms, double limit) {
        Map<Integer, Double> negated = new HashMap<>(terms);
        negated.replaceAll((column, value) -> -value);
        atMost(negated, -limit);
    }

    /** The columns' best values, or nothing if the rows cannot all hold. */
    Optional<double[]> minimize() {
        int height = rows.size();
        int helper = costs.size() + height;
        int right = helper + 1;
        tableau = new double[height + 2][right + 1];
        basis = new int[height];
        int worst = -1;
        for (int row = 0; row < height; row++) {
            double[] cells = tableau[row];
            rows.get(row).forEach((column, value) -> cells[column] = value);
            basis[row] = costs.size() + row;
            cells[basis[row]] = 1;
            cells[helper] = -1;
            cells[right] = limits.get(row);
            worst = cells[right] < (worst < 0 ? 0 : tableau[worst][right]) ? row : worst;
        }
        IntStream.range(0, costs.size()).forEach(column -> tableau[height][column] = costs.get(column));
        tableau[height + 1][helper] = 1;
        if (worst >= 0) {
            pivot(worst, helper);
            descend(height + 1, right);
            if (tableau[height + 1][right] < -1e-7) {
                return Optional.empty();
            }
            retire(helper);
        }
        descend(height, helper);
        double[] values = new double[right];
        IntStream.range(0, height).forEach(row -> values[basis[row]] = tableau[row][right]);
        return Optional.of(values);
    }

    double costOf(double[] values) {
        return IntStream.range(0, costs.size())
                .mapToDouble(column -> costs.get(column) * values[column])
                .sum();
    }

    private void retire(int helper) {
        for (int row = 0; row < basis.length; row++) {
            for (int column = 0; column < helper && basis[row] == helper; column++) {
                if (Math.abs(tableau[row][column]) > 1e-6) {
                    pivot(row, column);
                }
            }
        }
    }

    /** Bland's rule, which cannot cycle. */
    private void descend(int objective, int columns) {
        int right = tableau[0].length - 1;
        for (int column = 0; column < columns; column++) {
            if (tableau[objective][column] < -EPSILON) {
                int leaving = -1;
                double least = Double.POSITIVE_INFINITY;
                for (int row = 0; row < basis.length; row++) {
                    double ratio = tableau[row][right] / tableau[row][column];
                    if (tableau[row][column] > EPSILON
                            && (ratio < least - EPSILON || ratio < least + EPSILON && basis[row] < basis[leaving])) {
                        leaving = row;
                        least = ratio;
                    }
                }
                pivot(leaving, column);
                column = -1;
            }
        }
    }

    private void pivot(int row, int column) {
        double[] lead = tableau[row];
        double scale = lead[column];
        Arrays.setAll(lead, at -> lead[at] / scale);
        for (double[] other : tableau) {
            double factor = other[column];
            for (int at = 0; other != lead && factor != 0 && at < lead.length; at++) {
                other[at] -= factor * lead[at];
            }
        }
        basis[row] = column;
    }
}
