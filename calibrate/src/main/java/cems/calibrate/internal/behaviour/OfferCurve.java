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
import java.util.function.IntPredicate;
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

    private final int blocks;
    private final double minMw;
    private final double blockMw;

    /** By hour: the cost of QMIN, and the room above it, which is negative on outage. */
    private final float[] minimumCost;

    private final float[] roomMw;

    /** By block and hour, in $/MWh. */
    private final float[][] knownCost;

    private final double[] extra;
    private final double[] used;
    private final double weight;

    /** Takes each block's use from the hours in which the case's one unit ran, and their prices. */
    OfferCurve(Case alone, Monitor monitor, double[] price) {
        Unit unit = alone.units().get(0);
        minMw = unit.minMw();
        blocks = unit.maxMw() > minMw ? BLOCKS : 0;
        blockMw = (unit.maxMw() - minMw) / Math.max(1, blocks);
        minimumCost = new float[alone.hours()];
        roomMw = new float[alone.hours()];
        knownCost = new float[blocks][alone.hours()];
        extra = new double[blocks];
        used = new double[blocks];
        for (int hour = 0; hour < alone.hours(); hour++) {
            double below = alone.runningCost(0, hour, minMw);
            minimumCost[hour] = (float) below;
            roomMw[hour] = alone.onOutage(0, hour) ? -1 : (float) (alone.maxMw(0, hour) - minMw);
            for (int block = 0; block < blocks; block++) {
                double above = alone.runningCost(0, hour, minMw + (block + 1) * blockMw);
                knownCost[block][hour] = (float) ((above - below) / blockMw);
                below = above;
            }
        }
        // A unit without a minimum loses nothing by being on, so it is at the foot of its curve when idle.
        List<Integer> running = IntStream.range(0, blocks == 0 ? 0 : alone.hours())
                .filter(hour -> minMw > 0 ? monitor.running(hour) : roomMw[hour] >= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> price[hour] - knownCost[0][hour]))
                .toList();
        weight = unit.variableCostSteps().isEmpty() ? running.size() / (running.size() + TELLING_HOURS) : 0;
        measureUse(running, monitor);
    }

    /** Output is first averaged over hours of like price, since what varies for other reasons is no answer to it. */
    private void measureUse(List<Integer> running, Monitor monitor) {
        double[] offeredMw = new double[blocks];
        for (int bin = 0; bin < BINS; bin++) {
            List<Integer> hours = running.subList(bin * running.size() / BINS, (bin + 1) * running.size() / BINS);
            double meanMw = hours.stream()
                    .mapToDouble(hour -> monitor.amount(Quantity.MWH, hour))
                    .average()
                    .orElse(0);
            for (int hour : hours) {
                double mw = meanMw + OWN_SHARE * (monitor.amount(Quantity.MWH, hour) - meanMw);
                for (int block = 0; block < blocks; block++) {
                    offeredMw[block] += within(block, roomMw[hour]);
                    used[block] += within(block, Math.min(mw - minMw, roomMw[hour]));
                }
            }
        }
        Arrays.setAll(used, block -> offeredMw[block] > 0 ? used[block] / offeredMw[block] : 0);
    }

    static double cents(double dollars) {
        return Math.round(100 * dollars) / 100.0;
    }

    /** What a committed hour earns at this price, ramps aside. */
    double margin(int hour, double price) {
        double earned = price * minMw - minimumCost[hour];
        for (int block = 0; block < blocks; block++) {
            earned += Math.max(0, price - knownCost[block][hour] - extra[block]) * within(block, roomMw[hour]);
        }
        return earned;
    }

    /** What is learned of the lowest block. */
    double first() {
        return blocks > 0 ? extra[0] : 0;
    }

    /** How much of an output above QMIN lies in the block. */
    private double within(int block, double aboveMinMw) {
        double mw = aboveMinMw - block * blockMw;
        return mw <= 0 ? 0 : mw < blockMw ? mw : blockMw;
    }

    /** Sets each block's price where it would be used as it was, in these hours. */
    void price(double[] price, IntPredicate on) {
        for (int block = 0; block < blocks && weight > 0; block++) {
            Sample margins = new Sample();
            for (int hour = 0; hour < price.length; hour++) {
                if (on.test(hour) && roomMw[hour] > block * blockMw) {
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
