package cems.model.internal.milp;

import cems.model.Storage;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.StoragePlan;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom.StorageMode;
import java.util.Arrays;

/** One storage plant: its state of charge, and a binary that keeps it from charging and discharging at once. */
final class StorageRules {
    private final LinearModel model;
    private final Storage plant;
    private final Var[] charge;
    private final Var[] discharge;
    private final Var[] charging;

    StorageRules(LinearModel model, Instance instance, int s, Freedom freedom, Coupling coupling) {
        this.model = model;
        plant = instance.problem.storage().get(s);
        charge = new Var[instance.hours];
        discharge = new Var[instance.hours];
        charging = new Var[instance.hours];
        Var stored = Var.of(plant.initialMwh());
        for (int t = 0; t < instance.hours; t++) {
            if (freedom.storage(s, t) == StorageMode.FIXED) {
                charge[t] = Var.of(freedom.plan().storage().get(s).chargeMw()[t]);
                discharge[t] = Var.of(freedom.plan().storage().get(s).dischargeMw()[t]);
                charging[t] = Var.ZERO;
            } else {
                flows(t, freedom.storage(s, t));
                room(t, stored);
            }
            boolean last = t == instance.hours - 1;
            Var next = model.continuous(
                    name("stored", t), last ? plant.finalMinMwh() : 0, last ? plant.finalMaxMwh() : plant.energyMwh());
            Sum change = Sum.of(stored)
                    .add(plant.chargeEfficiency(), charge[t])
                    .add(-1 / plant.dischargeEfficiency(), discharge[t]);
            model.equal(name("state_of_charge", t), change.add(-1, next), 0);
            coupling.stored(t).add(1, discharge[t]).add(-1, charge[t]);
            stored = next;
        }
    }

    private void flows(int t, StorageMode mode) {
        charging[t] = mode == StorageMode.EITHER
                ? model.binary(name("charging", t))
                : model.continuous(name("charging", t), 0, 1);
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

    Var charging(int t) {
        return charging[t];
    }

    StoragePlan plan(double[] solution) {
        return new StoragePlan(values(charge, solution), values(discharge, solution));
    }

    private static double[] values(Var[] variables, double[] solution) {
        return Arrays.stream(variables)
                .mapToDouble(variable -> Math.max(0, variable.in(solution)))
                .toArray();
    }

    private Name name(String family, int t) {
        return new Name(family, plant.id(), t);
    }
}
