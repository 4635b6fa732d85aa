package cems.model;

import cems.model.internal.hydro.WaterBalance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A hydro plant. Its water is counted in the MWh that it would make, and comes either as an inflow to a reservoir or as a
 * budget for each period. Water costs nothing, and what is not used may be spilled. The plant has no commitment and no
 * ramp, and holds no reserve. Immutable.
 */
public final class Hydro {
    private final String id;
    private final String bus;
    private final double maxMw;
    private final double[] minMw;
    private final double[] inflowMw;
    private final Reservoir reservoir;
    private final List<Budget> budgets;

    /**
     * What holds the inflow. With no capacity the plant runs on the river.
     *
     * @param initialMwh what it holds before the first hour
     * @param finalMinMwh the least that it holds after the last
     */
    public record Reservoir(double capacityMwh, double initialMwh, double finalMinMwh) {
        /** No room for water. */
        public static final Reservoir NONE = new Reservoir(0, 0, 0);
    }

    /** The most that the plant may make in a period of so many hours. What it leaves does not pass on. */
    public record Budget(int hours, double mwh) {}

    private Hydro(
            String id,
            String bus,
            double maxMw,
            double[] minMw,
            double[] inflowMw,
            Reservoir reservoir,
            List<Budget> budgets) {
        String name = "hydro " + id + ": ";
        this.id = id;
        this.bus = bus;
        this.maxMw = Require.amount(name + "the greatest output", maxMw);
        this.minMw = Require.amounts(name + "the minimum flow", minMw);
        this.inflowMw = Require.amounts(name + "the inflow", inflowMw);
        this.reservoir = reservoir;
        this.budgets = List.copyOf(budgets);
        Require.that(!id.isBlank(), "the id of a hydro plant is blank");
        Require.that(minMw.length == inflowMw.length, name + "its minimum flow and its water differ in length");
        double highest = Arrays.stream(minMw).max().orElse(0);
        Require.that(
                highest <= maxMw,
                name + "a minimum flow of " + Require.text(highest) + " MW is above its greatest output of "
                        + Require.text(maxMw));
        double capacity = Require.amount(name + "the reservoir", reservoir.capacityMwh());
        for (double level : new double[] {reservoir.initialMwh(), reservoir.finalMinMwh()}) {
            Require.that(
                    level >= 0 && level <= capacity,
                    name + "a level of " + Require.text(level) + " MWh lies outside 0 to " + Require.text(capacity));
        }
    }

    /** A plant with an inflow in each hour. */
    public static Hydro ofInflow(String id, double maxMw, double[] inflowMw, Reservoir reservoir) {
        return new Hydro(id, "", maxMw, new double[inflowMw.length], inflowMw, reservoir, List.of());
    }

    /** A plant with a budget for each period. The periods follow each other from the first hour to the last. */
    public static Hydro ofBudgets(String id, double maxMw, List<Budget> budgets) {
        int hours = 0;
        for (Budget budget : budgets) {
            Require.that(budget.hours() >= 1, "hydro " + id + ": a budget is for " + budget.hours() + " hours");
            Require.amount("hydro " + id + ": a budget", budget.mwh());
            hours = Math.addExact(hours, budget.hours());
        }
        return new Hydro(id, "", maxMw, new double[hours], new double[hours], Reservoir.NONE, budgets);
    }

    /** The same plant with a minimum flow, as the least output in each hour. */
    public Hydro withMinimum(double[] mw) {
        return new Hydro(id, bus, maxMw, mw, inflowMw, reservoir, budgets);
    }

    /** The same plant at this bus. */
    public Hydro atBus(String busId) {
        return new Hydro(id, busId, maxMw, minMw, inflowMw, reservoir, budgets);
    }

    public String id() {
        return id;
    }

    /** The id of its bus, or empty. A case with no network does not read it. */
    public String bus() {
        return bus;
    }

    public double maxMw() {
        return maxMw;
    }

    /** The minimum flow. */
    public double minMw(int hour) {
        return minMw[hour];
    }

    /** 0 for a plant with budgets. */
    public double inflowMw(int hour) {
        return inflowMw[hour];
    }

    /** {@link Reservoir#NONE} for a plant with budgets. */
    public Reservoir reservoir() {
        return reservoir;
    }

    /** Empty for a plant with an inflow. */
    public List<Budget> budgets() {
        return budgets;
    }

    /** After each hour at these outputs, what is in the reservoir or is left of the period's budget. Only overflow is spilled. */
    public double[] waterLeftMwh(IntToDoubleFunction outputMw) {
        WaterBalance water = new WaterBalance(this, hours());
        double[] left = new double[hours()];
        double level = reservoir.initialMwh();
        for (int hour = 0; hour < left.length; hour++) {
            double mw = outputMw.applyAsDouble(hour);
            double before = level + water.inflowMwh(hour);
            level = water.after(hour, level, mw);
            left[hour] = budgets.isEmpty() ? level : before - mw;
        }
        return left;
    }

    int hours() {
        return minMw.length;
    }

    /** Of a period that is cut, the part keeps its minimum flow and its hours' share of the rest. */
    Hydro window(int from, int to) {
        List<Budget> kept = new ArrayList<>();
        int begin = 0;
        for (Budget budget : budgets) {
            int first = Math.max(begin, from);
            int end = Math.min(begin + budget.hours(), to);
            if (end - first == budget.hours()) {
                kept.add(budget);
            } else if (end > first) {
                double spare = budget.mwh()
                        - Arrays.stream(minMw, begin, begin + budget.hours()).sum();
                double mwh = Arrays.stream(minMw, first, end).sum() + spare * (end - first) / budget.hours();
                kept.add(new Budget(end - first, Math.max(0, mwh)));
            }
            begin += budget.hours();
        }
        return new Hydro(
                id,
                bus,
                maxMw,
                Arrays.copyOfRange(minMw, from, to),
                Arrays.copyOfRange(inflowMw, from, to),
                reservoir,
                kept);
    }
}
