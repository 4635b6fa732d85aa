package cems.calibrate.internal.backcast;

import cems.calibrate.Quantity;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Unit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** Each quantity, hour by hour, of one unit or of several together. */
public final class Amounts {
    private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);

    Amounts(int hours) {
        for (Quantity quantity : Quantity.values()) {
            values.put(quantity, new double[hours]);
        }
    }

    /** The array itself, to read or to fill. */
    double[] of(Quantity quantity) {
        return Objects.requireNonNull(values.get(quantity));
    }

    /** Adds fuel that burns at the unit's running rates. */
    void burn(int hour, double mmbtu, Unit unit) {
        burn(hour, mmbtu, unit.emissionsPerMmbtu().times(mmbtu));
    }

    void burn(int hour, double mmbtu, Emissions emissions) {
        of(Quantity.FUEL_MMBTU)[hour] += mmbtu;
        of(Quantity.CO2_TON)[hour] += emissions.of(Pollutant.CO2);
        of(Quantity.SO2_LB)[hour] += emissions.of(Pollutant.SO2);
        of(Quantity.NOX_LB)[hour] += emissions.of(Pollutant.NOX);
    }

    /** Counts the hours with output, and a start wherever one follows none. */
    Amounts withStartsFromOutput(boolean onBefore) {
        double[] mwh = of(Quantity.MWH);
        Arrays.setAll(
                of(Quantity.STARTS), hour -> mwh[hour] > 0 && !(hour == 0 ? onBefore : mwh[hour - 1] > 0) ? 1 : 0);
        Arrays.setAll(of(Quantity.HOURS_ON), hour -> mwh[hour] > 0 ? 1 : 0);
        return this;
    }
}
