package cems.model.internal.branch;

import cems.model.internal.branch.BoundedSlacks.Variable;
import cems.model.internal.decompose.ColumnChoice;
import cems.model.internal.decompose.ColumnPool;
import cems.model.internal.decompose.DualTerm;
import cems.model.internal.decompose.PlanColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The bundle method's master problem at a node, solved by coordinate descent on the columns' weights and the slacks. */
final class NodeMaster {
    final double[] multipliers;
    final double[] slackMw;

    private final List<DualTerm> rows;
    private final List<SlackColumn> slacks = new ArrayList<>();
    private final double[] centre;
    private final double[] step;
    private final double[] supplied;
    private final double[] local;

    /** A slack, with what each MW of it gives to some rows. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record SlackColumn(Variable variable, int[] rows, double[] perMw) {
        double netCost(double[] prices) {
            double net = variable.price();
            for (int i = 0; i < rows.length; i++) {
                net -= prices[rows[i]] * perMw[i];
            }
            return net;
        }

        double least(double netCost) {
            return netCost * (netCost > 0 ? variable.least() : variable.most());
        }
    }

    /** Each product goes to the row of the same number. */
    private final class Choice extends ColumnChoice {
        Choice(ColumnPool pool) {
            super(pool);
            Arrays.setAll(stiffness, i -> step[products[i]]);
        }

        @Override
        protected double price(int i) {
            return multipliers[products[i]];
        }

        @Override
        protected void deliver(int i, double more) {
            supply(products[i], more);
        }
    }

    /** The caller goes on changing {@code centre} and {@code step}. */
    NodeMaster(BoundedSlacks bounded, Node node, double highestPrice, double[] centre, double[] step) {
        this.centre = centre;
        this.step = step;
        rows = new ArrayList<>(bounded.rows);
        List<List<Integer>> byHour = bounded.variables.stream()
                .<List<Integer>>map(hour -> new ArrayList<>())
                .toList();
        for (Inequality row : node.inequalities()) {
            byHour.get(row.hour()).add(rows.size());
            rows.add(DualTerm.between(row.need(), 0, highestPrice));
        }
        for (int t = 0; t < byHour.size(); t++) {
            List<Integer> own = byHour.get(t);
            for (int place = 0; place < bounded.variables.get(t).size(); place++) {
                Variable variable = bounded.variables.get(t).get(place);
                int[] in = IntStream.concat(
                                IntStream.of(variable.row()), own.stream().mapToInt(row -> row))
                        .toArray();
                double[] perMw = new double[in.length];
                perMw[0] = 1;
                for (int i = 1; i < in.length; i++) {
                    perMw[i] =
                            node.inequalities().get(in[i] - bounded.rows.size()).perSlackMw(place);
                }
                slacks.add(new SlackColumn(variable, in, perMw));
            }
        }
        slackMw = node.slackMw().clone();
        multipliers = new double[centre.length];
        supplied = new double[centre.length];
        local = new double[centre.length];
    }

    /** The constraints' and the slacks' terms of the bound. */
    double boundTerms(double[] prices) {
        double total = 0;
        for (int row = 0; row < prices.length; row++) {
            total += rows.get(row).boundTerm(prices[row]);
        }
        for (SlackColumn slack : slacks) {
            total += slack.least(slack.netCost(prices));
        }
        return total;
    }

    /** How much more the slacks cost than they need at these prices. */
    double slackRegret(double[] prices) {
        double regret = 0;
        for (SlackColumn slack : slacks) {
            double net = slack.netCost(prices);
            regret += net * slackMw[slack.variable.index()] - slack.least(net);
        }
        return regret;
    }

    /** Improves the weights until no more than the tolerance could be gained, or the sweeps run out. */
    void solve(List<ColumnPool> pools, int sweeps, double tolerance) {
        Arrays.fill(supplied, 0);
        List<ColumnChoice> choices = new ArrayList<>();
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
        for (SlackColumn slack : slacks) {
            for (int i = 0; i < slack.rows.length; i++) {
                supplied[slack.rows[i]] += slack.perMw[i] * slackMw[slack.variable.index()];
            }
        }
        Arrays.setAll(multipliers, row -> rows.get(row).at(centre[row], step[row], supplied[row]));
        double regret = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps && regret > tolerance; sweep++) {
            regret = 0;
            for (ColumnChoice choice : choices) {
                regret += choice.improve(local);
            }
            for (SlackColumn slack : slacks) {
                regret += improve(slack);
            }
        }
    }

    private double improve(SlackColumn slack) {
        int index = slack.variable.index();
        double net = slack.netCost(multipliers);
        double regret = net * slackMw[index] - slack.least(net);
        if (regret > 0) {
            double curvature = 0;
            for (int i = 0; i < slack.rows.length; i++) {
                curvature += step[slack.rows[i]] * slack.perMw[i] * slack.perMw[i];
            }
            double mw =
                    Math.max(slack.variable.least(), Math.min(slackMw[index] - net / curvature, slack.variable.most()));
            for (int i = 0; i < slack.rows.length; i++) {
                supply(slack.rows[i], slack.perMw[i] * (mw - slackMw[index]));
            }
            slackMw[index] = mw;
        }
        return regret;
    }

    private void supply(int row, double more) {
        supplied[row] += more;
        multipliers[row] = rows.get(row).at(centre[row], step[row], supplied[row]);
    }
}
