package cems.calibrate.internal.behaviour;

import cems.calibrate.Quantity;
import cems.calibrate.internal.statistics.Sample;
import cems.model.Case;
import cems.model.CostStep;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The price at which a unit raises each of a few equal blocks of its range. A block that was in use in a third of the
 * running hours is offered at the price that a third of them exceed. What that adds to its known cost is learned.
 */
final class OfferCurve {
    private static final int BLOCKS = 4;
    private static final int BINS = 12;

    /** Of what sets an hour apart from those of like price, this share is kept: the prices are rough too. */
    private static final double OWN_SHARE = 0.5;

    /** A block in use more rarely than this, or more nearly always, has its price bounded on one side only. */
    private static final double RARELY = 0.02;

    /** With so many running hours, the records count as much as the known cost. */
    private static final double TELLING_HOURS = 24;

    final int blocks;
    private final double blockMw;

    /** By block and hour, in $/MWh. */
    private final float[][] knownCost;

    private final double[] extra;

    private final double minMw;
    private final double[] used;
    private final double weight;

    /** Takes each block's use from the hours in which the unit ran, and their prices. */
    OfferCurve(Case problem, int index, Monitor monitor, double[] price) {
        Unit unit = problem.units().get(index);
        minMw = unit.minMw();
        blocks = unit.maxMw() > minMw ? BLOCKS : 0;
        blockMw = (unit.maxMw() - minMw) / Math.max(1, blocks);
        knownCost = new float[blocks][problem.hours()];
        extra = new double[blocks];
        used = new double[blocks];
        for (int hour = 0; hour < problem.hours(); hour++) {
            double below = problem.runningCost(index, hour, minMw);
            for (int block = 0; block < blocks; block++) {
                double above = problem.runningCost(index, hour, minMw + (block + 1) * blockMw);
                knownCost[block][hour] = (float) ((above - below) / blockMw);
                below = above;
            }
        }
        // A unit without a minimum loses nothing by being on, so it is at the foot of its curve when idle.
        List<Integer> running = IntStream.range(0, blocks == 0 ? 0 : problem.hours())
                .filter(hour -> minMw > 0 ? monitor.running(hour) : !problem.onOutage(index, hour))
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> price[hour] - knownCost[0][hour]))
                .toList();
        weight = unit.variableCostSteps().isEmpty() ? running.size() / (running.size() + TELLING_HOURS) : 0;
        measureUse(running, problem, index, monitor);
    }

    /** Output is first averaged over hours of like price, since what varies for other reasons is no answer to it. */
    private void measureUse(List<Integer> running, Case problem, int index, Monitor monitor) {
        double[] offeredMw = new double[blocks];
        for (int bin = 0; bin < BINS; bin++) {
            List<Integer> hours = running.subList(bin * running.size() / BINS, (bin + 1) * running.size() / BINS);
            double meanMw = hours.stream()
                    .mapToDouble(hour -> monitor.amount(Quantity.MWH, hour))
                    .average()
                    .orElse(0);
            for (int hour : hours) {
                double mw = meanMw + OWN_SHARE * (monitor.amount(Quantity.MWH, hour) - meanMw);
                double mostMw = problem.maxMw(index, hour);
                for (int block = 0; block < blocks; block++) {
                    offeredMw[block] += within(block, mostMw - minMw);
                    used[block] += within(block, Math.min(mw, mostMw) - minMw);
                }
            }
        }
        Arrays.setAll(used, block -> offeredMw[block] > 0 ? used[block] / offeredMw[block] : 0);
    }

    static double cents(double dollars) {
        return Math.round(100 * dollars) / 100.0;
    }

    /** The block's price, known and learned. */
    double offer(int block, int hour) {
        return knownCost[block][hour] + extra[block];
    }

    /** What is learned of the lowest block. */
    double first() {
        return blocks > 0 ? extra[0] : 0;
    }

    /** How much of an output above QMIN lies in the block. */
    double within(int block, double aboveMinMw) {
        double mw = aboveMinMw - block * blockMw;
        return mw <= 0 ? 0 : mw < blockMw ? mw : blockMw;
    }

    /** Sets each block's price where it would be used as it was, in these hours. */
    void price(double[] price, boolean[] on, float[] roomMw) {
        for (int block = 0; block < blocks && weight > 0; block++) {
            Sample margins = new Sample();
            for (int hour = 0; hour < on.length; hour++) {
                if (on[hour] && roomMw[hour] > block * blockMw) {
                    margins.add(price[hour] - knownCost[block][hour]);
                }
            }
            if (!margins.isEmpty()) {
                double margin = margins.quantile(Math.max(RARELY, Math.min(1 - RARELY, 1 - used[block])));
                margin = used[block] < RARELY ? Math.max(0, margin) : margin;
                margin = used[block] > 1 - RARELY ? Math.min(0, margin) : margin;
                extra[block] = weight * margin;
            }
        }
        Arrays.sort(extra);
    }

    /** The steps on top of this variable cost. The first is none, so that no list begins with a minus, as formulas do. */
    List<CostStep> steps(double variableCost) {
        List<CostStep> steps = new ArrayList<>(minMw > 0 ? List.of(new CostStep(0, 0)) : List.of());
        for (int block = 0; block < blocks; block++) {
            double fromMw = block == 0 ? minMw : Math.rint(1e6 * (minMw + block * blockMw)) / 1e6;
            CostStep step = new CostStep(fromMw, cents(extra[block] - variableCost));
            if (steps.isEmpty() || steps.get(steps.size() - 1).extraPerMwh() != step.extraPerMwh()) {
                steps.add(step);
            }
        }
        return steps.size() == 1 ? List.of() : steps;
    }
}
