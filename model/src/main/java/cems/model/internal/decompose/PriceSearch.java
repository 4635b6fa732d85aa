package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import java.util.ArrayList;
import java.util.List;

/**
 * Maximises the Lagrangian bound by a proximal bundle method. At any prices, the blocks' least net costs and the rows'
 * terms sum to a lower bound; the master only chooses which prices to try.
 */
final class PriceSearch {
    private static final int SWEEPS = 40;

    private static final int STORAGE_ANSWERS = 2;

    /** The master need only be solved to this share of what it last promised. */
    private static final double MASTER_TOLERANCE = 0.1;

    final List<UnitBlock> units = new ArrayList<>();

    /** The best prices so far. */
    final double[] centre;

    private final Instance instance;
    private final Workers workers;
    private final List<Block> blocks = new ArrayList<>();
    private final List<RowPrice> rows;
    private final StepSizes steps;
    private final Master master;
    private double value;
    private double promise = Double.POSITIVE_INFINITY;

    PriceSearch(Instance instance, Workers workers, double[] prices) {
        this(instance, workers, prices, new StepSizes(FirstPrices.steps(instance)));
        evaluate(centre);
        moveTo(centre);
    }

    private PriceSearch(Instance instance, Workers workers, double[] prices, StepSizes steps) {
        this.instance = instance;
        this.workers = workers;
        this.steps = steps;
        for (int g = 0; g < instance.units(); g++) {
            units.add(new UnitBlock(instance, g));
        }
        blocks.addAll(units);
        instance.problem.storage().forEach(plant -> blocks.add(new StorageBlock(instance, plant)));
        rows = instance.markets.stream().map(RowPrice::new).toList();
        centre = prices.clone();
        master = new Master(rows, centre, steps.step);
    }

    /** An independent search that goes on from here, for a dive to pin. */
    PriceSearch copy(Workers others) {
        PriceSearch copy = new PriceSearch(instance, others, centre, steps.copy());
        for (int b = 0; b < blocks.size(); b++) {
            copy.blocks
                    .get(b)
                    .proposals
                    .addAll(blocks.get(b).proposals.stream().map(Proposal::copy).toList());
            copy.blocks.get(b).bestAtCentre = blocks.get(b).bestAtCentre;
        }
        copy.value = value;
        copy.promise = promise;
        return copy;
    }

    /** The bound at the centre. With pins it holds only for plans that keep them. */
    double value() {
        return value;
    }

    /** How much more the last round's master saw to gain. */
    double promise() {
        return promise;
    }

    /** Works a block's term of the bound out afresh, as is needed after pinning it. */
    void revalue(Block block) {
        block.respond(centre);
        value += block.best - block.bestAtCentre;
        block.bestAtCentre = block.best;
    }

    /** Gives the latest proposals their weights, and finds the prices to try next. */
    void mix() {
        double tolerance = Double.isFinite(promise) ? MASTER_TOLERANCE * promise : 0;
        // Storage differs from hour to hour in every proposal, so it needs more of them than a unit does.
        List<Block> storage = blocks.subList(units.size(), blocks.size());
        for (int i = 0; i < STORAGE_ANSWERS && !storage.isEmpty(); i++) {
            master.solve(blocks, SWEEPS / STORAGE_ANSWERS, tolerance);
            workers.forEach(storage.size(), s -> storage.get(s).respond(master.prices));
        }
        master.solve(blocks, SWEEPS, tolerance);
    }

    /** Tries the master's prices, and moves there if the bound rises. */
    void tryPrices() {
        double gain = evaluate(master.prices) - value;
        promise = gain;
        for (Block block : blocks) {
            promise += block.regret;
        }
        if (gain > 0) {
            steps.afterMove(centre, master.prices, gain / promise);
            moveTo(master.prices);
        } else {
            steps.afterFailure();
        }
    }

    void round() {
        mix();
        tryPrices();
    }

    /** The bound at any other prices. It holds for the case itself even beyond the price of a violation. */
    double valueAt(double[] prices) {
        double total = 0;
        for (Block block : blocks) {
            total += block.solve(prices);
        }
        return total + rowTerms(prices);
    }

    private double evaluate(double[] prices) {
        workers.forEach(blocks.size(), b -> blocks.get(b).respond(prices));
        return total(prices);
    }

    private double total(double[] prices) {
        double total = 0;
        for (Block block : blocks) {
            total += block.best;
        }
        return total + rowTerms(prices);
    }

    private double rowTerms(double[] prices) {
        double total = 0;
        for (int row = 0; row < prices.length; row++) {
            total += rows.get(row).boundTerm(prices[row]);
        }
        return total;
    }

    private void moveTo(double[] evaluated) {
        value = total(evaluated);
        System.arraycopy(evaluated, 0, centre, 0, centre.length);
        blocks.forEach(block -> block.bestAtCentre = block.best);
    }
}
