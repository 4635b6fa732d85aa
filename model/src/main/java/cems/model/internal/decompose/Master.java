package cems.model.internal.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bundle method's master problem, in its primal form: mix each block's proposals so that cost, and a quadratic
 * penalty on what the coupling rows lack, is least. It moves weight between two proposals of one block at a time.
 */
final class Master {
    final double[] prices;
    final double[] supplied;

    private final List<RowPrice> rows;
    private final double[] centre;
    private final double[] step;
    private final double[] localPrices;

    /** A block with a choice, cut down to the rows in which its proposals differ. */
    private static final class Choice {
        final Proposal[] proposals;
        final int[] rows;
        final double[][] supply;

        Choice(Block block) {
            proposals = block.proposals.toArray(Proposal[]::new);
            double[] first = proposals[0].supply;
            int[] differing = new int[first.length];
            int count = 0;
            for (int row = 0; row < first.length; row++) {
                int j = 1;
                while (j < proposals.length && proposals[j].supply[row] == first[row]) {
                    j++;
                }
                differing[count] = row;
                count += j < proposals.length ? 1 : 0;
            }
            rows = Arrays.copyOf(differing, count);
            supply = new double[proposals.length][count];
            for (int j = 0; j < proposals.length; j++) {
                for (int i = 0; i < count; i++) {
                    supply[j][i] = proposals[j].supply[rows[i]];
                }
            }
        }
    }

    Master(List<RowPrice> rows, double[] centre, double[] step) {
        this.rows = rows;
        this.centre = centre;
        this.step = step;
        prices = new double[centre.length];
        supplied = new double[centre.length];
        localPrices = new double[centre.length];
    }

    /** Improves the weights until no block could gain more than the tolerance in all, or the sweeps run out. */
    void solve(List<Block> blocks, int sweeps, double tolerance) {
        Arrays.fill(supplied, 0);
        List<Choice> choices = new ArrayList<>();
        for (Block block : blocks) {
            for (Proposal proposal : block.proposals) {
                for (int row = 0; row < supplied.length && proposal.weight > 0; row++) {
                    supplied[row] += proposal.weight * proposal.supply[row];
                }
            }
            if (block.proposals.size() > 1) {
                choices.add(new Choice(block));
            }
        }
        Arrays.setAll(prices, row -> rows.get(row).at(centre[row], step[row], supplied[row]));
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

    /** Moves weight from the block's dearest proposal to its cheapest. Returns what the mix cost above the cheapest. */
    private double improve(Choice choice) {
        int count = choice.rows.length;
        for (int i = 0; i < count; i++) {
            localPrices[i] = prices[choice.rows[i]];
        }
        int cheapest = 0;
        int dearest = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        double mean = 0;
        for (int j = 0; j < choice.proposals.length; j++) {
            Proposal proposal = choice.proposals[j];
            double net = proposal.cost - Vectors.dot(choice.supply[j], localPrices, count);
            mean += proposal.weight * net;
            if (net < least) {
                least = net;
                cheapest = j;
            }
            if (net > most && proposal.weight > 0) {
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
        double moved = Math.min(choice.proposals[from].weight, gain / curvature);
        choice.proposals[from].weight -= moved;
        choice.proposals[to].weight += moved;
        for (int i = 0; i < source.length; i++) {
            if (target[i] != source[i]) {
                int row = choice.rows[i];
                supplied[row] += moved * (target[i] - source[i]);
                prices[row] = rows.get(row).at(centre[row], step[row], supplied[row]);
            }
        }
    }
}
