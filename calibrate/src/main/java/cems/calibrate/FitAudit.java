package cems.calibrate;

import java.util.List;
import java.util.Map;

/**
 * A unit's parameters held against its own records and against its peers.
 *
 * @param totals a line for each quantity that the unit reported
 * @param peers the median of units of its type and fuel, at its size, for each parameter that enough of them have
 */
public record FitAudit(List<Total> totals, Map<Parameter, Double> peers) {
    /**
     * One quantity over the whole period.
     *
     * @param quantity {@code fuel_mmbtu}, {@code co2_ton}, {@code so2_lb}, {@code nox_lb} or {@code startup_fuel_mmbtu}
     * @param description the quantity in words, with its unit of measure
     * @param replayed what the parameters give for the recorded load and starts, in the hours that report the quantity
     * @param cause the likely cause if the two are far apart, and otherwise empty
     */
    public record Total(String quantity, String description, double recorded, double replayed, String cause) {
        /** The replayed amount over the recorded one, less 1. */
        public double difference() {
            return replayed / recorded - 1;
        }
    }

    /** Copies the collections. */
    public FitAudit {
        totals = List.copyOf(totals);
        peers = Map.copyOf(peers);
    }
}
