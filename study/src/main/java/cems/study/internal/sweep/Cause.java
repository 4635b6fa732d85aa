package cems.study.internal.sweep;

import cems.model.Breakdown;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of the explanation of a bid's effect.
 *
 * @param group the unit type or the fuel, or empty for the whole fleet
 * @param effect the change from the reference bid
 */
record Cause(String quantity, String group, double value, double effect) {
    static List<Cause> of(BidResult result) {
        Breakdown level = result.breakdown();
        Breakdown change = result.effect().breakdown();
        List<Cause> parts = new ArrayList<>();
        parts.add(new Cause("running_fuel_mmbtu", "", level.runningFuelMmbtu(), change.runningFuelMmbtu()));
        parts.add(new Cause("startup_fuel_mmbtu", "", level.startupFuelMmbtu(), change.startupFuelMmbtu()));
        level.startsByType()
                .forEach((type, starts) -> parts.add(
                        new Cause("starts", type, starts, change.startsByType().getOrDefault(type, 0))));
        level.mwhByFuel()
                .forEach((fuel, mwh) ->
                        parts.add(new Cause("mwh", fuel, mwh, change.mwhByFuel().getOrDefault(fuel, 0.0))));
        return parts;
    }
}
