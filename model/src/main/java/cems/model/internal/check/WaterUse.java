package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;
import static cems.model.internal.check.Violations.number;

import cems.model.Hydro;
import cems.model.Rule;
import cems.model.Schedule;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A hydro plant keeps to its minimum flow and its greatest output, and uses no water that it does not have. */
final class WaterUse {
    private WaterUse() {}

    static void check(Hydro plant, Schedule schedule, int index, Violations violations) {
        BiConsumer<Integer, String> broken =
                (hour, what) -> violations.add(Rule.HYDRO, "hydro", plant.id(), hour, what);
        double[] output = IntStream.range(0, schedule.hours())
                .mapToDouble(hour -> schedule.hydroMw(index, hour))
                .toArray();
        for (int hour = 0; hour < output.length; hour++) {
            if (Tolerance.outside(output[hour], plant.minMw(hour), plant.maxMw())) {
                broken.accept(
                        hour,
                        "makes " + mw(output[hour]) + ", outside " + mw(plant.minMw(hour)) + " to "
                                + mw(plant.maxMw()));
            }
        }
        if (plant.budgets().isEmpty()) {
            reservoir(plant, output, broken);
        } else {
            budgets(plant, output, broken);
        }
    }

    private static void budgets(Hydro plant, double[] output, BiConsumer<Integer, String> broken) {
        int from = 0;
        for (Hydro.Budget budget : plant.budgets()) {
            double made = Arrays.stream(output, from, from + budget.hours()).sum();
            from += budget.hours();
            if (Tolerance.exceeds(made, budget.mwh(), budget.hours())) {
                broken.accept(
                        from - 1,
                        "has made " + number(made) + " MWh in a period whose budget is " + number(budget.mwh()));
            }
        }
    }

    /** Spilling before the reservoir is full never helps, so only the overflow is spilled. */
    private static void reservoir(Hydro plant, double[] output, BiConsumer<Integer, String> broken) {
        double level = plant.reservoir().initialMwh();
        int terms = 0;
        for (int hour = 0; hour < output.length; hour++) {
            level += plant.inflowMw(hour) - output[hour];
            terms = level > plant.reservoir().capacityMwh() ? 0 : terms + 1;
            level = Math.min(level, plant.reservoir().capacityMwh());
            double least = hour == output.length - 1 ? plant.reservoir().finalMinMwh() : 0;
            if (Tolerance.exceeds(least, level, terms)) {
                broken.accept(hour, "ends the hour with " + number(level) + " MWh of water, below " + number(least));
                level = least;
            }
        }
    }
}
