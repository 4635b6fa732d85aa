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
            double held = schedule.storageReserveMw(index, hour);
            double room = reserveRoom(plant, out - in, stored);
            double noise = plant.reserveHours() > 0 ? terms / plant.reserveHours() : 0;
            if (Tolerance.exceeds(0, held) || Tolerance.exceeds(held, room, noise)) {
                faults.add("holds " + mw(held) + " of reserve, but its power and charge allow 0 to " + mw(room));
            }
            for (String fault : faults) {
                violations.add(Rule.STORAGE, "storage", plant.id(), hour, fault);
            }
        }
    }

    /** The most reserve in an hour with this net output, which leaves this charge. */
    static double reserveRoom(Storage plant, double netMw, double storedMwh) {
        if (plant.reserveHours() == 0) {
            return 0;
        }
        double lasting = storedMwh * plant.dischargeEfficiency() / plant.reserveHours();
        return Math.max(0, Math.min(plant.dischargeMw() - netMw, lasting));
    }
}
