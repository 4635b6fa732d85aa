package cems.calibrate.internal.backcast;

import cems.calibrate.Quantity;
import cems.calibrate.internal.behaviour.Outages;
import cems.model.Case;
import cems.model.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The first rival: each hour, units are filled in order of their cost at full load. Nothing links one hour to the next. */
public final class MeritOrderRival {
    private final Case problem;
    private final float[][] mw;

    /** Dispatches a case, within its limits and outages. */
    public MeritOrderRival(Case problem) {
        this.problem = problem;
        int units = problem.units().size();
        mw = new float[units][problem.hours()];
        Integer[] order = IntStream.range(0, units).boxed().toArray(Integer[]::new);
        double[] cost = new double[units];
        for (int hour = 0; hour < problem.hours(); hour++) {
            for (int unit = 0; unit < units; unit++) {
                cost[unit] = Outages.fullLoadCost(problem, unit, hour);
            }
            Arrays.sort(order, Comparator.comparingDouble(unit -> cost[unit]));
            double leftMw = problem.demandMw(hour);
            for (int unit : order) {
                double output = Math.min(leftMw, problem.maxMw(unit, hour));
                mw[unit][hour] = (float) output;
                leftMw -= output;
            }
        }
    }

    /** A unit burns at its full-load heat rate. */
    public Amounts of(int index, boolean onBefore) {
        Unit unit = problem.units().get(index);
        Amounts amounts = new Amounts(problem.hours());
        for (int hour = 0; hour < problem.hours(); hour++) {
            if (mw[index][hour] > 0) {
                amounts.of(Quantity.MWH)[hour] = mw[index][hour];
                amounts.burn(hour, unit.fuelCurve().mmbtuAt(unit.maxMw()) * mw[index][hour] / unit.maxMw(), unit);
            }
        }
        return amounts.withStartsFromOutput(onBefore);
    }
}
