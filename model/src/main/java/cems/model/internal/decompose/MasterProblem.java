package cems.model.internal.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bundle method's master problem, in its primal form: combine each pool's columns so that cost, and a quadratic
 * penalty on what the coupling rows lack, is least. It moves weight between two columns of one pool at a time.
 */
final class MasterProblem {
    final double[] multipliers;
    final double[] supplied;

    private final List<DualTerm> rows;
    private final double[] centre;
    private final double[] step;
    private final double[] localPrices;

    /** A pool with a choice, cut down to the rows in which its columns differ. */
    private static final class Choice {
        final PlanColumn[] columns;
        final int[] rows;
        final double[][] supply;

        Choice(ColumnPool pool) {
            columns = pool.columns.toArray(PlanColumn[]::new);
            double[] first = columns[0].supply;
            int[] differing = new int[first.length];
            int count = 0;
            for (int row = 0; row < first.length; row++) {
                int j = 1;
                while (j < columns.length && columns[j].supply[row] == first[row]) {
                    j++;
                }
                differing[count] = row;
                count += j < columns.length ? 1 : 0;
            }
            rows = Arrays.copyOf(differing, count);
            supply = new double[columns.length][count];
            for (int j = 0; j < columns.length; j++) {
                for (int i = 0; i < count; i++) {
                    supply[j][i] = columns[j].supply[rows[i]];
                }
            }
        }
    }

    MasterProblem(List<DualTerm> rows, double[] centre, double[] step) {
        this.rows = rows;
        this.centre = centre;
        this.step = step;
        multipliers = new double[centre.length];
        supplied = new double[centre.length];
        localPrices = new double[centre.length];
    }

    /** Improves the weights until no pool could gain more than the tolerance in all, or the sweeps run out. */
    void solve(List<ColumnPool> pools, int sweeps, double tolerance) {
        Arrays.fill(supplied, 0);
        List<Choice> choices = new ArrayList<>();
        for (ColumnPool pool : pools) {
            for (PlanColumn column : pool.columns) {
                for (int row = 0; row < supplied.length && column.weight > 0; row++) {
                    supplied[row] += column.weight * column.supply[row];
                }
            }
            if (pool.columns.size() > 1) {
                choices.add(new Choice(pool));
            }
        }
        Arrays.setAll(multipliers, row -> rows.get(row).at(centre[row], step[row], supplied[row]));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double regret = 0;
            for (Choice choice : choices) {
                regret += improve(choice);
            }
            if (regret <= tolerance) {
                return;
            }
        }
    }

    /** Moves weight from the pool's dearest column to its cheapest. Returns what the combination cost above the cheapest. */
    private double improve(Choice choice) {
        int count = choice.rows.length;
        for (int i = 0; i < count; i++) {
            localPrices[i] = multipliers[choice.rows[i]];
        }
        int cheapest = 0;
        int dearest = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double mean = 0;
        for (int j = 0; j < choice.columns.length; j++) {
            PlanColumn column = choice.columns[j];
            double net = column.cost - Vectors.dot(choice.supply[j], localPrices, count);
            mean += column.weight * net;
            if (net < least) {
                least = net;
                cheapest = j;
            }
            if (net > most && column.weight > 0) {
                most = net;
                dearest = j;
            }
        }
        if (most > least) {
            shift(choice, dearest, cheapest, most - least);
        }
        return mean - least;
    }

    private void shift(Choice choice, int from, int to, double gain) {
        double[] source = choice.supply[from];
        double[] target = choice.supply[to];
        double curvature = 0;
        for (int i = 0; i < source.length; i++) {
            double change = target[i] - source[i];
            curvature += step[choice.rows[i]] * change * change;
        }
        double moved = Math.min(choice.columns[from].weight, gain / curvature);
        choice.columns[from].weight -= moved;
        choice.columns[to].weight += moved;
        for (int i = 0; i < source.length; i++) {
            if (target[i] != source[i]) {
                int row = choice.rows[i];
                supplied[row] += moved * (target[i] - source[i]);
                multipliers[row] = rows.get(row).at(centre[row], step[row], supplied[row]);
            }
        }
    }
}
