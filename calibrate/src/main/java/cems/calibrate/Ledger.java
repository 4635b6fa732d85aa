package cems.calibrate;

import java.util.Arrays;
import java.util.List;

/**
 * One account of a backcast's hours: each unit's totals, and each fuel's hours. What a unit does not report has no
 * observation to be compared with, so it is kept apart from all sums.
 */
public interface Ledger {
    /** The total of the unit of that number in the fleet. */
    double ofUnit(int unit, Quantity quantity);

    /** What this account gives a unit that does not report the quantity. */
    double unmonitored(int unit, Quantity quantity);

    /** In alphabetical order. */
    List<String> fuels();

    /** A value for each hour. */
    double[] ofFuel(String fuel, Quantity quantity);

    /** All fuels together, for each hour. */
    double[] hourly(Quantity quantity);

    /** All units and hours together. */
    default double total(Quantity quantity) {
        return Arrays.stream(hourly(quantity)).sum();
    }

    /** A fuel's share of all output. */
    default double share(String fuel) {
        return Arrays.stream(ofFuel(fuel, Quantity.MWH)).sum() / total(Quantity.MWH);
    }

    /** By what share its total lies above the observed one. NaN if none was observed. */
    default double error(Ledger observed, Quantity quantity) {
        return observed.total(quantity) > 0 ? total(quantity) / observed.total(quantity) - 1 : Double.NaN;
    }
}
