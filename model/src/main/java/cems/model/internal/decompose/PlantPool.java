package cems.model.internal.decompose;

import cems.model.internal.coupling.Products;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Subproblem;
import cems.model.internal.storage.StorageSubproblem;

/** An energy-limited plant's columns, with the directions that a dive has pinned. */
public class PlantPool extends ColumnPool {
    protected final Products products;

    protected PlantPool(Subproblem subproblem, int bus, Products products) {
        super(subproblem, bus);
        this.products = products;
    }

    /** What the convex combination charges and discharges. It may do both in an hour, as no schedule may. */
    EnergyPlan combination() {
        double[] chargeMw = new double[products.hours];
        double[] dischargeMw = new double[products.hours];
        for (PlanColumn column : columns) {
            for (int t = 0; t < products.hours && column.weight > 0; t++) {
                chargeMw[t] += column.weight * Math.max(0, -netMw(column, t));
                dischargeMw[t] += column.weight * Math.max(0, netMw(column, t));
            }
        }
        return new EnergyPlan(chargeMw, dischargeMw);
    }

    /** Pins the direction of an hour in which it does both, as only storage can, and drops the columns that go the other way. */
    void pin(int hour, boolean charging) {
        ((StorageSubproblem) subproblem).pin(hour, charging);
        drop(column -> charging ? netMw(column, hour) > 0 : netMw(column, hour) < 0);
    }

    private double netMw(PlanColumn column, int hour) {
        return column.supply[products.energy(hour)];
    }
}
