package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Simulated annealing on commitments, for fleets whose units are so large against demand that prices guide badly. A
 * move turns one unit on or off for some hours, and may turn others the other way. Its costs are only estimates, so
 * the result is a suggestion to be dispatched.
 */
final class Annealing {
    private static final int MOST_UNITS_IN_MOVE = 3;

    /** The last temperature, as a share of the first. */
    private static final double COOLING = 0.02;

    private static final int MOVES_BETWEEN_CHECKS = 1000;

    /** Moves for each unit and hour: more bring little, and fewer leave a plan worse than they found it. */
    private static final int MOST_MOVES = 200;

    private static final int LEAST_MOVES = 40;

    /** A move's work grows with units plus hours. This much takes a few seconds. */
    private static final long MOST_WORK = 100_000_000;

    private final Instance instance;
    private final SplittableRandom random;
    private final HourCostEstimate[] estimates;
    private final Envelope[] kept;
    private final Envelope[] tried;

    /** By hour, what the units must supply; and by hour and unit, their room. Both include the move being tried. */
    private final double[] leastMw;

    private final double[][] roomMw;
    private final double[] hourCost;
    private final double[] triedHourCost;
    private final boolean[] touched;
    private final int[] moved = new int[MOST_UNITS_IN_MOVE];
    private int movedCount;
    private int firstTouched;
    private int lastTouched;

    Annealing(Instance instance, Plan start, SplittableRandom random) {
        this.instance = instance;
        this.random = random;
        estimates = new HourCostEstimate[instance.hours];
        Arrays.setAll(estimates, t -> new HourCostEstimate(instance, t, start));
        kept = envelopes(start);
        tried = envelopes(start);
        leastMw = new double[instance.hours];
        roomMw = new double[instance.hours][instance.units()];
        for (int g = 0; g < kept.length; g++) {
            for (int t = 0; t < instance.hours; t++) {
                leastMw[t] += kept[g].leastMw[t];
                roomMw[t][g] = kept[g].roomMw[t];
            }
        }
        hourCost = new double[instance.hours];
        Arrays.setAll(hourCost, t -> estimates[t].cost(leastMw[t], roomMw[t]));
        triedHourCost = new double[instance.hours];
        touched = new boolean[instance.hours];
    }

    /** Whether the case is small enough, and has no cap or network, which the estimates cannot see. */
    static boolean suits(Instance instance) {
        return instance.products.capped.isEmpty()
                && instance.problem.network().isEmpty()
                && instance.units() > 0
                && moves(instance) >= (long) LEAST_MOVES * instance.units() * instance.hours;
    }

    private static long moves(Instance instance) {
        return Math.min(
                (long) MOST_MOVES * instance.units() * instance.hours, MOST_WORK / (instance.units() + instance.hours));
    }

    private Envelope[] envelopes(Plan plan) {
        Envelope[] all = new Envelope[instance.units()];
        Arrays.setAll(
                all,
                g -> new Envelope(
                        instance.unit(g).limits,
                        instance.unit(g).costs,
                        plan.units().get(g).on()));
        return all;
    }

    /** Cools from a temperature in dollars, and returns commitments that each unit allows. */
    List<boolean[]> run(double temperature, BooleanSupplier stop) {
        long moves = moves(instance);
        for (long done = 0; done < moves && !stop.getAsBoolean(); done += MOVES_BETWEEN_CHECKS) {
            double now = temperature * Math.pow(COOLING, (double) done / moves);
            for (int i = 0; i < MOVES_BETWEEN_CHECKS; i++) {
                if (propose()) {
                    settle(now * random.nextExponential());
                }
            }
        }
        return Arrays.stream(kept).map(unit -> unit.on).toList();
    }

    /** Flips a whole spell of one unit, one of its ends, or hours within it. */
    private boolean propose() {
        int g = random.nextInt(kept.length);
        Envelope unit = kept[g];
        int hour = random.nextInt(instance.hours);
        int from = unit.spellStart(hour);
        int to = unit.spellEnd(hour);
        int kind = random.nextInt(4);
        if (kind == 0) {
            to = Math.min(to, from + length(4));
        } else if (kind == 1) {
            from = Math.max(from, Math.min(to, instance.hours) - length(4));
        } else if (kind == 2) {
            from = hour;
            to = Math.min(to, hour + length(12));
        }
        movedCount = 0;
        if (!vary(g, from, to, !unit.on[hour])) {
            return false;
        }
        for (int more = random.nextInt(MOST_UNITS_IN_MOVE); more > 0; more--) {
            counter(from, to, unit.on[hour] ^ (movedCount > 1 && random.nextBoolean()));
        }
        return true;
    }

    /** Looks for another unit that can be set so in about those hours. */
    private void counter(int from, int to, boolean committed) {
        for (int attempt = 0; attempt < 6; attempt++) {
            int g = random.nextInt(kept.length);
            int begin = Math.max(0, from + jitter());
            int end = to >= instance.hours ? kept[g].on.length : Math.min(instance.hours, to + jitter());
            if (begin < end && g != moved[0] && g != moved[movedCount - 1] && vary(g, begin, end, committed)) {
                return;
            }
        }
    }

    private int length(double mean) {
        return 1 + (int) (random.nextExponential() * random.nextDouble() * mean);
    }

    private int jitter() {
        return (int) (1.3 * random.nextGaussian());
    }

    private boolean vary(int g, int from, int to, boolean committed) {
        boolean allowed = tried[g].vary(kept[g], from, to, committed);
        if (allowed) {
            moved[movedCount++] = g;
        }
        return allowed;
    }

    /** Keeps the move if it costs less than the allowance. */
    private void settle(double allowance) {
        firstTouched = instance.hours;
        lastTouched = -1;
        double rise = 0;
        for (int i = 0; i < movedCount; i++) {
            rise += exchange(moved[i]);
        }
        for (int t = firstTouched; t <= lastTouched; t++) {
            triedHourCost[t] = touched[t] ? estimates[t].cost(leastMw[t], roomMw[t]) : hourCost[t];
            rise += triedHourCost[t] - hourCost[t];
        }
        if (rise >= allowance) {
            for (int i = 0; i < movedCount; i++) {
                exchange(moved[i]);
            }
        }
        for (int t = firstTouched; t <= lastTouched; t++) {
            hourCost[t] = rise < allowance ? triedHourCost[t] : hourCost[t];
            touched[t] = false;
        }
    }

    /** Swaps a unit's two envelopes, and returns the rise in its own cost. */
    private double exchange(int g) {
        Envelope before = kept[g];
        Envelope after = tried[g];
        for (int t = 0; t < instance.hours; t++) {
            if (before.leastMw[t] != after.leastMw[t] || before.roomMw[t] != after.roomMw[t]) {
                leastMw[t] += after.leastMw[t] - before.leastMw[t];
                roomMw[t][g] = after.roomMw[t];
                touched[t] = true;
                firstTouched = Math.min(firstTouched, t);
                lastTouched = Math.max(lastTouched, t);
            }
        }
        kept[g] = after;
        tried[g] = before;
        return after.cost - before.cost;
    }
}
