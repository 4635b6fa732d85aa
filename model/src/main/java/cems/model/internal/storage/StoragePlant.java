package cems.model.internal.storage;

import cems.model.Case;
import cems.model.Schedule;
import cems.model.Storage;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.coupling.Products;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.instance.Wording;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.milp.Freedom;
import java.util.Optional;

/** A battery or pumped-storage plant as a resource. */
public final class StoragePlant implements EnergyLimited {
    final Storage storage;
    final Products products;
    private final int index;
    private final int bus;

    public StoragePlant(Case problem, int index, Products products) {
        this.storage = problem.storage().get(index);
        this.index = index;
        this.products = products;
        bus = problem.bus(problem.storage().get(index).bus());
    }

    @Override
    public Variables addRows(LinearModel model, int plant, Freedom freedom, CouplingRows coupling) {
        return new StorageRows(model, this).add(plant, freedom, coupling);
    }

    @Override
    public StorageSubproblem subproblem() {
        return new StorageSubproblem(this);
    }

    @Override
    public double supply(EnergyPlan plan, double[] supplied) {
        for (int t = 0; t < products.hours; t++) {
            supplied[products.energy(t)] += plan.dischargeMw()[t] - plan.chargeMw()[t];
        }
        if (holdsReserve()) {
            double[] spare = spareMw(plan);
            for (int t = 0; t < products.hours; t++) {
                supplied[products.reserve(t)] += spare[t];
            }
        }
        return 0;
    }

    boolean holdsReserve() {
        return products.hasReserve && storage.reserveHours() > 0;
    }

    /** The reserve that each MWh of charge backs. */
    double backedMwPerMwh() {
        return holdsReserve() ? storage.dischargeEfficiency() / storage.reserveHours() : 0;
    }

    /** The most reserve that it can hold in each hour of a plan. */
    double[] spareMw(EnergyPlan plan) {
        double[] spare = new double[products.hours];
        double stored = storage.initialMwh();
        for (int t = 0; t < spare.length; t++) {
            stored += plan.chargeMw()[t] * storage.chargeEfficiency()
                    - plan.dischargeMw()[t] / storage.dischargeEfficiency();
            double power = storage.dischargeMw() - plan.dischargeMw()[t] + plan.chargeMw()[t];
            spare[t] = Math.max(0, Math.min(power, backedMwPerMwh() * stored));
        }
        return spare;
    }

    @Override
    public double mostReserveMw() {
        return holdsReserve() ? storage.dischargeMw() + storage.chargeMw() : 0;
    }

    @Override
    public boolean allows(EnergyPlan plan) {
        double stored = storage.initialMwh();
        double tolerance = 1e-4;
        for (int t = 0; t < products.hours; t++) {
            stored += plan.chargeMw()[t] * storage.chargeEfficiency()
                    - plan.dischargeMw()[t] / storage.dischargeEfficiency();
            if (stored < -tolerance || stored > storage.energyMwh() + tolerance) {
                return false;
            }
        }
        return stored >= storage.finalMinMwh() - tolerance && stored <= storage.finalMaxMwh() + tolerance;
    }

    @Override
    public double leastMw(int t) {
        return -storage.chargeMw();
    }

    @Override
    public double mostMw(int t) {
        return storage.dischargeMw();
    }

    @Override
    public double mostCost() {
        return 0;
    }

    @Override
    public void write(EnergyPlan plan, double[] reserveShare, Schedule.Builder schedule) {
        double[] spare = spareMw(plan);
        for (int t = 0; t < products.hours; t++) {
            schedule.storage(index, t, plan.chargeMw()[t], plan.dischargeMw()[t])
                    .storageReserveMw(index, t, spare[t] * reserveShare[t]);
        }
    }

    @Override
    public Optional<String> obstacle() {
        return subproblem().isFeasible()
                ? Optional.empty()
                : Optional.of("Storage " + storage.id() + " cannot get from " + Wording.amount(storage.initialMwh())
                        + " MWh to its final state of charge in " + products.hours
                        + " hours at its power. Bring the two closer.");
    }

    @Override
    public int bus() {
        return bus;
    }
}
