package cems.model.internal.hydro;

import cems.model.Hydro;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A plant's water as one balance, whichever way it is given. A budget is an inflow in its period's first hour, into a
 * reservoir that has no room after the period's last.
 */
public final class WaterBalance {
    /** Less is a solver's tolerance. */
    public static final double NOISE_MWH = 1e-4;

    public final Hydro plant;
    public final int hours;
    private final double[] inflowMwh;
    private final double[] roomMwh;

    public WaterBalance(Hydro plant, int hours) {
        this.plant = plant;
        this.hours = hours;
        inflowMwh = new double[hours];
        roomMwh = new double[hours];
        Arrays.setAll(inflowMwh, plant::inflowMw);
        Arrays.fill(roomMwh, plant.reservoir().capacityMwh());
        int from = 0;
        for (Hydro.Budget budget : plant.budgets()) {
            inflowMwh[from] = budget.mwh();
            Arrays.fill(roomMwh, from, from + budget.hours() - 1, budget.mwh());
            from += budget.hours();
        }
    }

    public double inflowMwh(int t) {
        return inflowMwh[t];
    }

    /** The most that is held after an hour. */
    public double roomMwh(int t) {
        return roomMwh[t];
    }

    /** The least that is held after an hour. */
    double leastMwh(int t) {
        return t == hours - 1 ? plant.reservoir().finalMinMwh() : 0;
    }

    /** The level after an hour with this output, if only the overflow is spilled. */
    public double after(int t, double levelMwh, double mw) {
        return Math.min(roomMwh[t], levelMwh + inflowMwh[t] - mw);
    }

    /** The first hour after which these outputs leave too little water, or -1. */
    int firstDryHour(IntToDoubleFunction mw) {
        double level = plant.reservoir().initialMwh();
        for (int t = 0; t < hours; t++) {
            level = after(t, level, mw.applyAsDouble(t));
            if (level < leastMwh(t) - NOISE_MWH) {
                return t;
            }
        }
        return -1;
    }

    /** For each hour and the one after the last, the least level before it that keeps the minimum flow to the end. */
    public double[] neededMwh() {
        double[] needed = new double[hours + 1];
        needed[hours] = plant.reservoir().finalMinMwh();
        for (int t = hours - 1; t >= 0; t--) {
            needed[t] = Math.max(0, Math.min(needed[t + 1], roomMwh[t]) + plant.minMw(t) - inflowMwh[t]);
        }
        return needed;
    }
}
