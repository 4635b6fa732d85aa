package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maximises the Lagrangian bound by a proximal bundle method. At any prices, the blocks' least net costs and the rows'
 * terms sum to a lower bound; the master only chooses which prices to try.
 */
final class PriceSearch {
    static double p(String n, double d) {
        return Double.parseDouble(System.getProperty(n, "" + d));
    }

    static final boolean LOG = Boolean.getBoolean("log");
    static final double UP = p("up", 1.5),
            DOWN = p("down", 0.9),
            RUP = p("rup", 1.2),
            RDOWN = p("rdown", 0.7),
            MT = p("mt", 0.1),
            GOOD = p("good", 0.4);
    static final int SWEEPS = (int) p("sweeps", 40);
    static long tm, to;

    final List<UnitBlock> units = new ArrayList<>();
    final double[] centre;

    private final Instance instance;
    private final Workers workers;
    private final List<Block> blocks = new ArrayList<>();
    private final List<RowPrice> rows;
    private final double[] baseStep;
    private final double[] step;
    private final double[] rowScale;
    private final double[] lastMove;
    private final Master master;
    double scale = p("scale", 3);
    private double value;
    private double promise = Double.POSITIVE_INFINITY;
    private double masterTolerance;

    PriceSearch(Instance instance, Workers workers, double[] prices) {
        this.instance = instance;
        this.workers = workers;
        for (int g = 0; g < instance.units(); g++) {
            units.add(new UnitBlock(instance, g));
        }
        blocks.addAll(units);
        instance.problem.storage().forEach(plant -> blocks.add(new StorageBlock(instance, plant)));
        rows = instance.markets.stream().map(RowPrice::new).toList();
        centre = prices.clone();
        baseStep = FirstPrices.steps(instance);
        step = baseStep.clone();
        rowScale = new double[step.length];
        Arrays.fill(rowScale, 1);
        lastMove = new double[step.length];
        master = new Master(rows, centre, step);
        revalue();
    }

    /** An independent search that goes on from here, for a dive to pin. */
    PriceSearch copy(Workers others) {
        PriceSearch copy = new PriceSearch(instance, others, centre);
        for (int b = 0; b < blocks.size(); b++) {
            copy.blocks.get(b).proposals.clear();
            copy.blocks
                    .get(b)
                    .proposals
                    .addAll(blocks.get(b).proposals.stream().map(Proposal::copy).toList());
        }
        System.arraycopy(rowScale, 0, copy.rowScale, 0, rowScale.length);
        copy.scale = scale;
        return copy;
    }

    /** The bound at the centre. With pins it holds only for plans that keep them. */
    double value() {
        return value;
    }

    /** How much more the master has lately expected to find. */
    double promise() {
        return promise;
    }

    /** Works the centre's value out afresh, as is needed after pinning. */
    void revalue() {
        value = evaluate(centre);
        promise = Double.POSITIVE_INFINITY;
        masterTolerance = 0;
    }

    /** Gives the latest proposals their weights. */
    void settle() {
        master.solve(blocks, SWEEPS, masterTolerance);
    }

    /** Tries one more set of prices, and moves there if the bound rises. */
    void round() {
        Arrays.setAll(step, row -> scale * rowScale[row] * baseStep[row]);
        long t0 = System.nanoTime();
        master.solve(blocks, SWEEPS, masterTolerance);
        long t1 = System.nanoTime();
        double[] trial = master.prices;
        double found = evaluate(trial);
        tm += t1 - t0;
        to += System.nanoTime() - t1;
        double hoped = found - value;
        for (Block block : blocks) {
            hoped += block.expected - block.best;
        }
        double regret = 0;
        for (Block block : blocks) {
            for (Proposal proposal : block.proposals) {
                regret += proposal.weight > 0 ? proposal.weight * (proposal.netCost(trial) - block.expected) : 0;
            }
        }
        promise = hoped + regret;
        masterTolerance = MT * promise;
        if (found > value) {
            scale *= found - value > GOOD * promise ? UP : 1;
            for (int row = 0; row < centre.length; row++) {
                double move = trial[row] - centre[row];
                rowScale[row] = Math.max(
                        0.1,
                        Math.min(
                                1e3,
                                rowScale[row]
                                        * (move * lastMove[row] > 0 ? RUP : move * lastMove[row] < 0 ? RDOWN : 1)));
                lastMove[row] = move;
                centre[row] = trial[row];
            }
            value = found;
        } else {
            scale *= DOWN;
        }
        lastRegret = regret;
    }

    double lastRegret;

    String log() {
        return String.format(
                "v %.0f promise %.0f regret %.0f scale %.2f cols %d sweeps %d master %d ms oracle %d ms",
                value,
                promise,
                lastRegret,
                scale,
                blocks.stream().mapToInt(b -> b.proposals.size() - 1).sum(),
                Master.sweepsDone,
                tm / 1000000,
                to / 1000000);
    }

    private double evaluate(double[] prices) {
        workers.forEach(blocks.size(), b -> blocks.get(b).respond(prices));
        double total = 0;
        for (Block block : blocks) {
            total += block.best;
        }
        for (int row = 0; row < prices.length; row++) {
            total += rows.get(row).boundTerm(prices[row]);
        }
        return total;
    }
}
