package cems.calibrate.internal.backcast;

import cems.model.Unit;

/**
 * What makes a unit dearer or cheaper than its fuel says.
 *
 * @param perMwh added to its variable cost
 * @param startFactor multiplies the price of its start-up fuel
 */
public record Adder(double perMwh, double startFactor) {
    static final Adder NONE = new Adder(0, 1);

    /** The unit with these costs. It burns and emits as before. */
    Unit applyTo(Unit unit) {
        Unit.Builder changed = unit.toBuilder().variableCostPerMwh(unit.variableCostPerMwh() + perMwh);
        if (startFactor != 1) {
            changed.startupFuelPricePerMmbtu(
                    startFactor * unit.startupFuelPricePerMmbtu().orElse(unit.fuelPricePerMmbtu()));
        }
        return changed.build();
    }
}
