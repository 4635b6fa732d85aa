package cems.model.internal.single;

import cems.model.Storage;
import cems.model.internal.instance.StoragePlan;
import cems.model.internal.instance.UnitLimits;

/**
 * A storage plant's most profitable plan at given prices, by a dynamic program over its state of charge. It may split an
 * hour between charging and discharging, as pays at negative prices. That relaxes the plant, so a bound stays valid.
 */
public final class StorageProgram {
    private final Storage plant;
    private final int hours;
    private final double mostIn;
    private final double mostOut;

    public StorageProgram(Storage plant, int hours) {
        this.plant = plant;
        this.hours = hours;
        mostIn = plant.chargeMw() * plant.chargeEfficiency();
        mostOut = plant.dischargeMw() / plant.dischargeEfficiency();
    }

    /** Whether the last state of charge is within reach of the first. */
    public boolean isFeasible() {
        return plant.initialMwh() + hours * mostIn >= plant.finalMinMwh() - UnitLimits.EPSILON_MW
                && plant.initialMwh() - hours * mostOut <= plant.finalMaxMwh() + UnitLimits.EPSILON_MW;
    }

    /** The best plan of a feasible plant. */
    public StoragePlan solve(double[] prices) {
        double[] beforeCharging = new double[hours];
        double[] beforeDischarging = new double[hours];
        ConvexCurve cost = new ConvexCurve();
        cost.reset(plant.initialMwh(), plant.initialMwh(), 0);
        for (int t = 0; t < hours; t++) {
            if (mixes(prices[t])) {
                beforeCharging[t] = cost.spread(
                        prices[t] * (plant.chargeMw() + plant.dischargeMw()) / (mostIn + mostOut), mostOut, mostIn);
            } else {
                beforeCharging[t] = cost.spread(prices[t] / plant.chargeEfficiency(), 0, mostIn);
                beforeDischarging[t] = cost.spread(prices[t] * plant.dischargeEfficiency(), mostOut, 0);
            }
            cost.clip(0, plant.energyMwh());
        }
        cost.clip(plant.finalMinMwh(), plant.finalMaxMwh());

        double[] charge = new double[hours];
        double[] discharge = new double[hours];
        double stored = cost.lowestPlace();
        for (int t = hours - 1; t >= 0; t--) {
            double before;
            if (mixes(prices[t])) {
                before = clamp(beforeCharging[t], stored - mostIn, stored + mostOut);
                double chargingShare = (stored - before + mostOut) / (mostIn + mostOut);
                charge[t] = chargingShare * plant.chargeMw();
                discharge[t] = (1 - chargingShare) * plant.dischargeMw();
            } else {
                double between = clamp(beforeDischarging[t], stored, stored + mostOut);
                before = clamp(beforeCharging[t], between - mostIn, between);
                charge[t] = Math.max(0, stored - before) / plant.chargeEfficiency();
                discharge[t] = Math.max(0, before - stored) * plant.dischargeEfficiency();
            }
            stored = before;
        }
        return new StoragePlan(charge, discharge);
    }

    private boolean mixes(double price) {
        return price < 0 && mostIn + mostOut > 0;
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
