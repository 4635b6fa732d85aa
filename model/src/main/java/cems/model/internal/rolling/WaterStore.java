package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Schedule;
import cems.model.internal.hydro.WaterBalance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A hydro plant's water, across windows. For a plant with budgets, the level is what is left of the period's. */
record WaterStore(WaterBalance water, int index) implements EnergyStore {
    WaterStore(Case whole, int index) {
        this(new WaterBalance(whole.hydro().get(index), whole.hours()), index);
    }

    @Override
    public double initialMwh() {
        return water.plant.reservoir().initialMwh();
    }

    @Override
    public double[] levels(int from, double storedMwh, Schedule schedule) {
        double[] levels = new double[schedule.hours() + 1];
        levels[0] = storedMwh;
        for (int hour = 0; hour < schedule.hours(); hour++) {
            levels[hour + 1] = Math.max(0, water.after(from + hour, levels[hour], schedule.hydroMw(index, hour)));
        }
        return levels;
    }

    /** Within each spell over which water can be kept, what the minimum flow leaves is released at one rate. */
    @Override
    public double[] evenLevels() {
        double[] needed = water.neededMwh();
        double[] levels = new double[water.hours + 1];
        levels[0] = initialMwh();
        double rate = 0;
        int end = 0;
        for (int hour = 0; hour < water.hours; hour++) {
            if (hour == end) {
                double spare = levels[hour];
                do {
                    spare += water.inflowMwh(end) - water.plant.minMw(end);
                    end++;
                } while (end < water.hours && water.roomMwh(end - 1) > 0);
                rate = Math.max(0, spare - needed[end]) / (end - hour);
            }
            double level = water.after(hour, levels[hour], water.plant.minMw(hour) + rate);
            levels[hour + 1] = Math.min(water.roomMwh(hour), Math.max(needed[hour + 1], level));
        }
        return levels;
    }

    Hydro within(int from, int end, double storedMwh, double keepMwh) {
        Hydro plant = water.plant;
        double[] needed = water.neededMwh();
        // An earlier window's tolerance must not leave the minimum flow dry.
        double first = from > 0 && needed[from] - storedMwh < WaterBalance.NOISE_MWH
                ? Math.max(storedMwh, needed[from])
                : storedMwh;
        double most = first;
        for (int hour = from; hour < end; hour++) {
            most = water.after(hour, most, plant.minMw(hour));
        }
        double last = Math.min(
                water.roomMwh(end - 1), Math.max(needed[end], end == water.hours ? 0 : Math.min(keepMwh, most)));
        double capacity = plant.reservoir().capacityMwh();
        Hydro part = plant.budgets().isEmpty()
                ? Hydro.ofInflow(
                        plant.id(),
                        plant.maxMw(),
                        IntStream.range(from, end).mapToDouble(plant::inflowMw).toArray(),
                        new Hydro.Reservoir(capacity, Math.min(capacity, first), last))
                : Hydro.ofBudgets(plant.id(), plant.maxMw(), budgets(from, end, first, last));
        return part.withMinimum(
                        IntStream.range(from, end).mapToDouble(plant::minMw).toArray())
                .atBus(plant.bus());
    }

    private List<Hydro.Budget> budgets(int from, int end, double firstMwh, double lastMwh) {
        List<Hydro.Budget> budgets = new ArrayList<>();
        int begin = 0;
        for (Hydro.Budget budget : water.plant.budgets()) {
            int over = begin + budget.hours();
            if (begin < end && over > from) {
                double mwh = (begin < from ? firstMwh : budget.mwh()) - (over > end ? lastMwh : 0);
                budgets.add(new Hydro.Budget(Math.min(over, end) - Math.max(begin, from), Math.max(0, mwh)));
            }
            begin = over;
        }
        return budgets;
    }
}
