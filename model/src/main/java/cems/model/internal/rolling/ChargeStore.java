package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Schedule;
import cems.model.Storage;
import java.util.stream.IntStream;

/** A storage plant's state of charge, across windows. */
record ChargeStore(Case whole, int index) implements EnergyStore {
    @Override
    public double initialMwh() {
        return plant().initialMwh();
    }

    @Override
    public double[] levels(int from, double storedMwh, Schedule schedule) {
        Storage plant = plant();
        double[] levels = new double[schedule.hours() + 1];
        levels[0] = storedMwh;
        for (int hour = 0; hour < schedule.hours(); hour++) {
            double gain = schedule.chargeMw(index, hour) * plant.chargeEfficiency()
                    - schedule.dischargeMw(index, hour) / plant.dischargeEfficiency();
            levels[hour + 1] = EnergyStore.between(0, levels[hour] + gain, plant.energyMwh());
        }
        return levels;
    }

    @Override
    public double[] evenLevels() {
        double first = initialMwh();
        double last = EnergyStore.between(plant().finalMinMwh(), first, plant().finalMaxMwh());
        return IntStream.rangeClosed(0, whole.hours())
                .mapToDouble(hour ->
                        EnergyStore.between(0, first + (last - first) * hour / whole.hours(), plant().energyMwh()))
                .toArray();
    }

    Storage within(int from, int end, double storedMwh, double keepMwh) {
        Storage plant = plant();
        double mostIn = plant.chargeMw() * plant.chargeEfficiency();
        double mostOut = plant.dischargeMw() / plant.dischargeEfficiency();
        int later = whole.hours() - end;
        double least = Math.max(0, plant.finalMinMwh() - later * mostIn);
        double most = Math.min(plant.energyMwh(), plant.finalMaxMwh() + later * mostOut);
        double keep = later == 0 ? 0 : Math.min(keepMwh, storedMwh + (end - from) * mostIn);
        return new Storage(
                plant.id(),
                plant.chargeMw(),
                plant.dischargeMw(),
                plant.energyMwh(),
                plant.chargeEfficiency(),
                plant.dischargeEfficiency(),
                storedMwh,
                EnergyStore.between(least, keep, most),
                most,
                plant.bus(),
                plant.reserveHours());
    }

    private Storage plant() {
        return whole.storage().get(index);
    }
}
