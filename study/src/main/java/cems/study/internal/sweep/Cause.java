package cems.study.internal.sweep;

import cems.model.Breakdown;
import cems.model.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

    /** What lies behind a bid's effects, between the best schedules found. Empty if nothing changes. */
    static String inWords(BidResult result, String source) {
        Effect effect = result.effect();
        List<String> changes = of(result).stream()
                .filter(cause -> Math.abs(cause.effect) >= 0.5)
                .map(Cause::words)
                .toList();
        return Phrases.paragraph(
                changes.isEmpty() ? "" : "In the best schedules found, the bid brings " + Phrases.list(changes) + ".",
                effect.emissionsPerExtraMwh()
                        .map(each -> String.format(
                                Locale.ROOT,
                                "Each extra MWh of %s comes with %s$%.2f, %+.3f tons of CO2, %+.3f lb of SO2 and %+.3f lb of NOx.",
                                source,
                                effect.costPerExtraMwh().orElseThrow() < 0 ? "-" : "+",
                                Math.abs(effect.costPerExtraMwh().orElseThrow()),
                                each.co2Ton(),
                                each.so2Lb(),
                                each.noxLb()))
                        .orElse(""));
    }

    private String words() {
        String size = Phrases.size(effect);
        String way = effect > 0 ? " more " : " less ";
        String name = group.replace('_', ' ');
        String starts = size.equals("1") ? " start" : " starts";
        return switch (quantity) {
            case "running_fuel_mmbtu" -> size + " MMBtu" + way + "fuel for running";
            case "startup_fuel_mmbtu" -> size + " MMBtu" + way + "fuel for starts";
            case "starts" -> size + (effect > 0 ? " more" : " fewer") + starts + " of " + name + " units";
            default -> size + " MWh" + way + "from " + name;
        };
    }
}
