package cems.model.internal.hydro;

import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Subproblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A hydro plant's most profitable plan at given prices, exactly, in one pass. Revenue is concave in the water that is left,
 * so it is enough to keep the best hours in which the water now held could have been released. Water that the reservoir
 * cannot hold is released in the best of them, and the worst are forgotten once the water does not reach to them.
 */
final class HydroSubproblem implements Subproblem {
    private final HydroPlant resource;
    private final WaterBalance water;
    private final double[] price;

    /** By hour, how much more could still be released in it; and the sum. */
    private final double[] openMw;

    private double openMwh;

    /** The hours with any such amount, the worst first. */
    private final TreeSet<Integer> open;

    private double[] outputMw = new double[0];

    HydroSubproblem(HydroPlant resource) {
        this.resource = resource;
        water = resource.water;
        price = new double[water.hours];
        openMw = new double[water.hours];
        open = new TreeSet<>(Comparator.<Integer>comparingDouble(t -> price[t]).thenComparingInt(t -> t));
    }

    @Override
    public double solve(double[] prices) {
        open.clear();
        openMwh = 0;
        outputMw = new double[water.hours];
        Arrays.setAll(price, t -> prices[resource.energy(t)]);
        double level = water.plant.reservoir().initialMwh();
        for (int t = 0; t < water.hours; t++) {
            outputMw[t] = water.plant.minMw(t);
            level += water.inflowMwh(t) - outputMw[t];
            if (price[t] > 0) {
                openMw[t] = water.plant.maxMw() - outputMw[t];
                openMwh += openMw[t];
                open.add(t);
            }
            close(openMwh - level, false);
            close(level - water.roomMwh(t), true);
            level = Math.min(level, water.roomMwh(t));
        }
        close(level - water.plant.reservoir().finalMinMwh(), true);
        return -IntStream.range(0, water.hours)
                .mapToDouble(t -> price[t] * outputMw[t])
                .sum();
    }

    /** Releases up to so much in the best open hours, or forgets as much of the worst. */
    private void close(double mwh, boolean release) {
        double left = mwh;
        while (left > 0 && !open.isEmpty()) {
            int t = release ? open.last() : open.first();
            double taken = Math.min(left, openMw[t]);
            outputMw[t] += release ? taken : 0;
            openMw[t] -= taken;
            openMwh -= taken;
            left -= taken;
            if (openMw[t] <= 0) {
                open.remove(t);
            }
        }
    }

    @Override
    public double supply(double[] supplied) {
        return resource.supply(new EnergyPlan(new double[water.hours], outputMw), supplied);
    }
}
