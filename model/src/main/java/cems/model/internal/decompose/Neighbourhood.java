package cems.model.internal.decompose;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.milp.Freedom;
import cems.model.internal.network.Injection;
import cems.model.internal.network.RadialLimit;
import cems.model.internal.thermal.UnitLimits;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The decisions that one small MILP may change: the first-ranked commitments in some hours, and output near the margin. */
final class Neighbourhood implements Freedom {
    /** Hours on each side of a free commitment in which the unit may ramp to suit it. */
    private static final int LEAD = 3;

    /** Other output may move by this many times the largest unit that is free in the hour. */
    private static final double ROOM = 2;

    private final int from;
    private final int to;

    private final Instance instance;
    private final Plan base;
    private final boolean[][] commitment;
    private final boolean[][] output;
    private final Multipliers multipliers;

    /** By hour: the largest unit whose output is free because its commitment is. */
    private final double[] movable;

    Neighbourhood(
            Instance instance,
            Plan base,
            Multipliers multipliers,
            VariableRanking ranking,
            int from,
            int to,
            int size) {
        this.instance = instance;
        this.base = base;
        this.multipliers = multipliers;
        this.from = from;
        this.to = to;
        commitment = new boolean[instance.units()][];
        output = new boolean[instance.units()][instance.hours];
        double[] ranks = Arrays.stream(ranking.rank)
                .flatMapToDouble(unit -> Arrays.stream(unit, from, to))
                .sorted()
                .toArray();
        double threshold = ranks.length == 0 ? 0 : ranks[Math.min(size, ranks.length) - 1];
        movable = new double[instance.hours];
        for (int g = 0; g < instance.units(); g++) {
            freeCommitments(g, ranking.rank[g], threshold);
        }
        for (int t = 0; t < instance.hours; t++) {
            if (movable[t] > 0) {
                freeMargin(t, ROOM * movable[t]);
            }
        }
    }

    private void freeCommitments(int g, double[] rank, double threshold) {
        UnitLimits limits = instance.unit(g).limits;
        commitment[g] = new boolean[limits.span];
        for (int t = from; t < (to == instance.hours ? limits.span : to); t++) {
            commitment[g][t] = rank[t] <= threshold;
            for (int hour = Math.max(0, t - Math.max(LEAD, limits.startHours));
                    commitment[g][t] && hour <= Math.min(instance.hours - 1, t + LEAD);
                    hour++) {
                output[g][hour] = true;
                movable[hour] = Math.max(movable[hour], instance.unit(g).unit.maxMw());
            }
        }
    }

    /** Frees the cheapest output that could rise, and the dearest that could fall, until each makes enough room. */
    private void freeMargin(int t, double roomMw) {
        double[] congestion = instance.thermal.stream()
                .mapToDouble(unit -> multipliers.price(unit.bus(), t) - multipliers.price(0, t))
                .toArray();
        List<Integer> running = IntStream.range(0, instance.units())
                .filter(g -> plan().units().get(g).on()[t])
                .boxed()
                .sorted(Comparator.comparingDouble(g -> marginalCost(g, t) - congestion[g]))
                .toList();
        double up = 0;
        double down = 0;
        for (int i = 0; i < running.size(); i++) {
            int cheap = running.get(i);
            double spare = instance.unit(cheap).limits.spareMw(plan().units().get(cheap), t);
            for (RadialLimit limit : instance.unit(cheap).radial) {
                double mw = instance.unit(cheap).unit.minMw()
                        + plan().units().get(cheap).aboveMinMw()[t];
                spare = Math.min(spare, limit.mostMw().applyAsDouble(t) - mw);
            }
            if (up < roomMw && spare > 0.01) {
                up += spare;
                output[cheap][t] = true;
            }
            int dear = running.get(running.size() - 1 - i);
            double above = Math.min(plan().units().get(dear).aboveMinMw()[t], instance.unit(dear).limits.rampDown);
            if (down < roomMw && above > 0.01) {
                down += above;
                output[dear][t] = true;
            }
        }
    }

    private double marginalCost(int g, int t) {
        double above = plan().units().get(g).aboveMinMw()[t];
        double at = Math.min(above, Math.max(0, instance.unit(g).limits.range - 1));
        return instance.unit(g).costs.running(t, at + 1)
                - instance.unit(g).costs.running(t, at);
    }

    @Override
    public Plan plan() {
        return base;
    }

    @Override
    public boolean commitment(int unit, int hour) {
        return commitment[unit][hour];
    }

    @Override
    public boolean output(int unit, int hour) {
        return output[unit][hour];
    }

    @Override
    public boolean injection(int index) {
        Injection injection = instance.coupling.injections().get(index);
        return movable[injection.hour()] > 0
                && (base.injectedMw()[index] != 0
                        || injection.isInPlayAt(multipliers.price(injection.place(), injection.hour())));
    }

    /** A binary for every hour's direction would outnumber the commitments, and leave no nodes for them. */
    @Override
    public PlantMode plant(int plant, int hour) {
        if (hour < from || hour >= to) {
            return PlantMode.FIXED;
        }
        return base.plants().get(plant).idles(hour) ? PlantMode.EITHER : PlantMode.DIRECTED;
    }
}
