package cems.model.internal.storage;

import cems.model.Storage;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.Freedom.PlantMode;

/** One storage plant: its state of charge, and a binary that keeps it from charging and discharging at once. */
final class StorageRows {
    private final LinearModel model;
    private final StoragePlant resource;
    private final Storage plant;
    private final Var[] charge;
    private final Var[] discharge;
    private final Var[] charging;

    StorageRows(LinearModel model, StoragePlant resource) {
        int hours = resource.products.hours;
        this.model = model;
        this.resource = resource;
        plant = resource.storage;
        charge = new Var[hours];
        discharge = new Var[hours];
        charging = new Var[hours];
    }

    EnergyLimited.Variables add(int s, Freedom freedom, CouplingRows coupling) {
        Var stored = Var.of(plant.initialMwh());
        for (int t = 0; t < charge.length; t++) {
            charging[t] = direction(s, t, freedom);
            if (freedom.plant(s, t) == PlantMode.FIXED) {
                charge[t] = Var.of(freedom.plan().plants().get(s).chargeMw()[t]);
                discharge[t] = Var.of(freedom.plan().plants().get(s).dischargeMw()[t]);
            } else {
                flows(t);
                room(t, stored);
            }
            boolean last = t == charge.length - 1;
            Var next = model.continuous(
                    name("stored", t), last ? plant.finalMinMwh() : 0, last ? plant.finalMaxMwh() : plant.energyMwh());
            Sum change = Sum.of(stored)
                    .add(plant.chargeEfficiency(), charge[t])
                    .add(-1 / plant.dischargeEfficiency(), discharge[t]);
            model.equal(name("state_of_charge", t), change.add(-1, next), 0);
            coupling.plants(resource.bus(), t).add(1, discharge[t]).add(-1, charge[t]);
            if (resource.holdsReserve()) {
                coupling.reserve(t, reserve(t, next));
            }
            stored = next;
        }
        return new EnergyLimited.Variables(charge, discharge, charging);
    }

    private Var direction(int s, int t, Freedom freedom) {
        return switch (freedom.plant(s, t)) {
            case FIXED, DIRECTED -> Var.of(freedom.plan().plants().get(s).charges(t) ? 1 : 0);
            case EITHER -> model.binary(name("charging", t));
            case MIXED -> model.continuous(name("charging", t), 0, 1);
        };
    }

    private void flows(int t) {
        charge[t] = model.continuous(name("charge", t), 0, plant.chargeMw());
        discharge[t] = model.continuous(name("discharge", t), 0, plant.dischargeMw());
        model.atMost(name("max_charge", t), Sum.of(charge[t]).add(-plant.chargeMw(), charging[t]), 0);
        model.atMost(
                name("max_discharge", t),
                Sum.of(discharge[t]).add(plant.dischargeMw(), charging[t]),
                plant.dischargeMw());
    }

    /** Redundant with whole directions, but they keep the relaxation from burning energy in a full or empty plant. */
    private void room(int t, Var storedBefore) {
        model.atMost(
                name("room_to_charge", t),
                Sum.of(storedBefore).add(plant.chargeEfficiency(), charge[t]),
                plant.energyMwh());
        model.atLeast(
                name("energy_to_discharge", t),
                Sum.of(storedBefore).add(-1 / plant.dischargeEfficiency(), discharge[t]),
                0);
    }

    /** Reserve is within the plant's power, and within what the charge left after the hour could deliver. */
    private Var reserve(int t, Var storedAfter) {
        Var held = model.continuous(name("reserve", t), 0, resource.mostReserveMw());
        model.atMost(
                name("reserve_power", t), Sum.of(held).add(1, discharge[t]).add(-1, charge[t]), plant.dischargeMw());
        model.atMost(name("reserve_charge", t), Sum.of(held).add(-resource.backedMwPerMwh(), storedAfter), 0);
        return held;
    }

    private Name name(String family, int t) {
        return new Name(family, plant.id(), t);
    }
}
