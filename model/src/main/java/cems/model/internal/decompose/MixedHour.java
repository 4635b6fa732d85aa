package cems.model.internal.decompose;

import cems.model.internal.instance.EnergyPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An hour in which a storage plant's convex combination both charges and discharges.
 *
 * @param netChargeMw how much more it charges. The hour is rounded to the direction of the larger flow
 */
record MixedHour(PlantPool plant, int hour, double netChargeMw) {
    /** All such hours, the clearest choices first. */
    static List<MixedHour> of(List<PlantPool> plants) {
        List<MixedHour> hours = new ArrayList<>();
        for (PlantPool plant : plants) {
            EnergyPlan mix = plant.combination();
            for (int t = 0; t < mix.chargeMw().length; t++) {
                if (mix.doesBoth(t)) {
                    hours.add(new MixedHour(plant, t, mix.chargeMw()[t] - mix.dischargeMw()[t]));
                }
            }
        }
        hours.sort(Comparator.comparingDouble(each -> -Math.abs(each.netChargeMw)));
        return hours;
    }
}
