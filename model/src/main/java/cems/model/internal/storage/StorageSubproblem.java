package cems.model.internal.storage;

import cems.model.Storage;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.thermal.Pin;
import cems.model.internal.thermal.UnitLimits;
import java.util.Arrays;

/** A storage plant's most profitable plan at given prices, by an exact dynamic program over its state of charge. */
public final class StorageSubproblem implements Subproblem {
    private final StoragePlant resource;
    private final Storage plant;
    private final int hours;
    private final double mostIn;
    private final double mostOut;
    private final Pin[] pins;
    private EnergyPlan plan = new EnergyPlan(new double[0], new double[0]);

    StorageSubproblem(StoragePlant resource) {
        this.resource = resource;
        plant = resource.storage;
        hours = resource.products.hours;
        mostIn = plant.chargeMw() * plant.chargeEfficiency();
        mostOut = plant.dischargeMw() / plant.dischargeEfficiency();
        pins = Pin.none(hours);
    }

    /** Lets the plant only charge, or only discharge, in an hour. Some plan must keep all such pins. */
    public void pin(int hour, boolean charging) {
        pins[hour] = Pin.to(charging);
    }

    /** Whether the last state of charge is within reach of the first. */
    boolean isFeasible() {
        return plant.initialMwh() + hours * mostIn >= plant.finalMinMwh() - UnitLimits.EPSILON_MW
                && plant.initialMwh() - hours * mostOut <= plant.finalMaxMwh() + UnitLimits.EPSILON_MW;
    }

    @Override
    public double solve(double[] productPrices) {
        double[] prices = new double[hours];
        Arrays.setAll(prices, t -> productPrices[resource.products.energy(t)]);
        double[] reservePrices = new double[hours];
        Arrays.setAll(reservePrices, t -> resource.holdsReserve() ? productPrices[resource.products.reserve(t)] : 0);
        plan = bestPlan(prices, reservePrices);
        double[] spare = resource.spareMw(plan);
        double netCost = 0;
        for (int t = 0; t < hours; t++) {
            netCost += prices[t] * (plan.chargeMw()[t] - plan.dischargeMw()[t]) - reservePrices[t] * spare[t];
        }
        return netCost;
    }

    @Override
    public double supply(double[] supplied) {
        return resource.supply(plan, supplied);
    }

    /** The best plan of a feasible plant, at each hour's prices of energy and reserve. */
    EnergyPlan bestPlan(double[] prices, double[] reservePrices) {
        StorageHour[] terms = new StorageHour[hours];
        Arrays.setAll(
                terms, t -> new StorageHour(plant, prices[t], reservePrices[t], resource.backedMwPerMwh(), pins[t]));
        StoredValue[] values = new StoredValue[hours + 1];
        values[0] = StoredValue.at(plant.initialMwh());
        for (int t = 0; t < hours; t++) {
            values[t + 1] = t < hours - 1
                    ? values[t].after(terms[t], 0, plant.energyMwh())
                    : values[t].after(terms[t], plant.finalMinMwh(), plant.finalMaxMwh());
        }
        double[] charge = new double[hours];
        double[] discharge = new double[hours];
        double stored = values[hours].cheapest();
        for (int t = hours - 1; t >= 0; t--) {
            double before = values[t].origin(terms[t], stored);
            charge[t] = Math.max(0, stored - before) / plant.chargeEfficiency();
            discharge[t] = Math.max(0, before - stored) * plant.dischargeEfficiency();
            stored = before;
        }
        return new EnergyPlan(charge, discharge);
    }
}
