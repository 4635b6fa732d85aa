package cems.calibrate.internal.fit;

import cems.calibrate.Warning;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.hours.Records;
import cems.ingest.Fuel;
import cems.model.Pollutant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What a unit burned, told from the CO2 in each MMBtu. EPA's attributes may be of another year, or name a standby fuel. */
final class FuelMix {
    private static final List<Fuel> TELLING = List.of(Fuel.GAS, Fuel.OIL, Fuel.COAL);
    private static final double LEAST_TON_PER_MMBTU = 0.045;
    private static final double GAS_TO_OIL = 0.070;
    private static final double OIL_TO_SOLID = 0.092;

    /** CO2 is reported to a tenth of a ton, which hides the fuel in a smaller hour. */
    private static final double LEAST_MMBTU = 30;

    private static final double NOTABLE_SHARE = 0.05;
    private static final double OVERRULING_SHARE = 2 / 3.0;

    private final double[] mmbtu = new double[TELLING.size()];

    static FuelMix of(Records records) {
        FuelMix mix = new FuelMix();
        for (int hour = 0; hour < records.size(); hour++) {
            double heat = records.heat(hour);
            if (heat >= LEAST_MMBTU && !records.heatSubstituted(hour)) {
                double rate = records.mass(Pollutant.CO2, hour) / heat;
                if (rate >= LEAST_TON_PER_MMBTU) {
                    mix.mmbtu[rate < GAS_TO_OIL ? 0 : rate < OIL_TO_SOLID ? 1 : 2] += heat;
                }
            }
        }
        return mix;
    }

    /** The listed fuel, unless the records clearly show another. Coal fired with gas looks like oil, and stays coal. */
    Fuel mainFuel(Fuel listed) {
        Fuel most = Collections.max(TELLING, Comparator.comparingDouble(this::share));
        if (listed == Fuel.UNKNOWN) {
            return share(most) > 0 ? most : listed;
        }
        boolean overruled = TELLING.contains(listed)
                && share(most) >= OVERRULING_SHARE
                && !(listed == Fuel.COAL && most == Fuel.OIL);
        return overruled ? most : listed;
    }

    void inspect(Draft draft) {
        Fuel listed = draft.unit().fuel();
        List<String> notable = TELLING.stream()
                .filter(fuel -> share(fuel) >= NOTABLE_SHARE)
                .map(fuel -> Digits.percent(share(fuel)) + " " + fuel.label())
                .toList();
        boolean overruled = listed != Fuel.UNKNOWN && listed != draft.fuel();
        if (notable.size() > 1 || overruled) {
            draft.warn(
                    Warning.Kind.FUEL_SWITCH,
                    "By its CO2 its fuel was " + String.join(" and ", notable) + ". The fleet has it as "
                            + draft.fuel().label() + (overruled ? ", though EPA lists " + listed.label() + "." : "."));
        }
    }

    private double share(Fuel fuel) {
        double total = mmbtu[0] + mmbtu[1] + mmbtu[2];
        return total == 0 ? 0 : mmbtu[TELLING.indexOf(fuel)] / total;
    }
}
