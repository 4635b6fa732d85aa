package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;
import static cems.model.internal.check.Violations.number;

import cems.model.Rule;
import cems.model.Schedule;
import cems.model.Storage;
import java.util.ArrayList;
import java.util.List;

/** A storage plant keeps to its power and energy, ends as told, and never charges and discharges at once. */
final class StateOfCharge {
    private StateOfCharge() {}

    static void check(Storage plant, Schedule schedule, int index, Violations violations) {
        double stored = plant.initialMwh();
        double terms = 0;
        for (int hour = 0; hour < schedule.hours(); hour++) {
            double in = schedule.chargeMw(index, hour);
            double out = schedule.dischargeMw(index, hour);
            stored += in * plant.chargeEfficiency() - out / plant.dischargeEfficiency();
            terms += in == 0 && out == 0 ? 0 : 1 / plant.dischargeEfficiency();
            boolean last = hour == schedule.hours() - 1;
            double least = last ? plant.finalMinMwh() : 0;
            double most = last ? plant.finalMaxMwh() : plant.energyMwh();
            List<String> faults = new ArrayList<>();
            if (Tolerance.outside(in, 0, plant.chargeMw())) {
                faults.add("charges at " + mw(in) + ", outside 0 to " + mw(plant.chargeMw()));
            }
            if (Tolerance.outside(out, 0, plant.dischargeMw())) {
                faults.add("discharges at " + mw(out) + ", outside 0 to " + mw(plant.dischargeMw()));
            }
            if (Tolerance.exceeds(Math.min(in, out), 0)) {
                faults.add("both charges at " + mw(in) + " and discharges at " + mw(out));
            }
            if (Tolerance.exceeds(stored, most, terms) || Tolerance.exceeds(least, stored, terms)) {
                faults.add("ends the hour with " + number(stored) + " MWh, outside " + number(least) + " to "
                        + number(most));
            }
            for (String fault : faults) {
                violations.add(Rule.STORAGE, "storage", plant.id(), hour, fault);
            }
        }
    }
}
