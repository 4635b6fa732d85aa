package cems.cli.sweep;

import cems.model.Breakdown;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of the explanation of a bid's effect.
 *
 * @param group the unit type or the fuel, or empty for the whole fleet
 * @param effect the change from the reference bid
 */
record Part(String quantity, String group, double value, double effect) {
    static List<Part> of(BidResult result) {
        Breakdown level = result.breakdown();
        Breakdown change = result.effect().breakdown();
        List<Part> parts = new ArrayList<>();
        parts.add(new Part("running_fuel_mmbtu", "", level.runningFuelMmbtu(), change.runningFuelMmbtu()));
        parts.add(new Part("startup_fuel_mmbtu", "", level.startupFuelMmbtu(), change.startupFuelMmbtu()));
        level.startsByType()
                .forEach((type, starts) -> parts.add(
                        new Part("starts", type, starts, change.startsByType().getOrDefault(type, 0))));
        level.mwhByFuel()
                .forEach((fuel, mwh) ->
                        parts.add(new Part("mwh", fuel, mwh, change.mwhByFuel().getOrDefault(fuel, 0.0))));
        return parts;
    }
}
