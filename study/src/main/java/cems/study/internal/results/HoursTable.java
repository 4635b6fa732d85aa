package cems.study.internal.results;

import cems.model.Case;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.Schedule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Writes hours.csv: the whole system's balance and prices. */
final class HoursTable {
    private HoursTable() {}

    @FunctionalInterface
    private interface Hourly {
        double at(int index, int hour);
    }

    static void write(Path file, Case problem, Schedule schedule, Optional<Prices> prices) throws IOException {
        int units = problem.units().size();
        int sources = problem.renewables().size();
        int plants = problem.storage().size();
        Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
        columns.put("demand_mw", problem::demandMw);
        columns.put("wind_mw", available(problem, true));
        columns.put("curtailed_mw", sum(sources, schedule::curtailedMw));
        columns.put("unserved_mw", schedule::unservedMw);
        columns.put(
                "price_per_mwh",
                hour -> prices.isEmpty()
                        ? Double.NaN
                        : prices.get().energyPerMwh().get(hour));
        columns.put("thermal_mw", sum(units, schedule::mw));
        columns.put("other_renewable_mw", available(problem, false));
        columns.put("charge_mw", sum(plants, schedule::chargeMw));
        columns.put("discharge_mw", sum(plants, schedule::dischargeMw));
        if (!problem.hydro().isEmpty()) {
            columns.put("hydro_mw", sum(problem.hydro().size(), schedule::hydroMw));
        }
        columns.put("spilled_mw", schedule::spilledMw);
        columns.put("reserve_required_mw", problem::reserveMw);
        columns.put("reserve_shortfall_mw", schedule::reserveShortfallMw);
        columns.put(
                "reserve_price_per_mwh",
                hour -> prices.isEmpty()
                        ? Double.NaN
                        : prices.get().reservePerMwh().get(hour));
        try (HourlyCsv csv = new HourlyCsv(
                file,
                Stream.concat(Stream.of("time"), columns.keySet().stream()).toList())) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                csv.put(HourlyCsv.time(problem, hour));
                for (IntToDoubleFunction column : columns.values()) {
                    csv.number(column.applyAsDouble(hour));
                }
            }
        }
    }

    private static IntToDoubleFunction available(Case problem, boolean wind) {
        List<Renewable> sources = problem.renewables().stream()
                .filter(source -> source.name().equals(Renewable.WIND) == wind)
                .toList();
        return sum(sources.size(), (source, hour) -> sources.get(source).availableMw(hour));
    }

    private static IntToDoubleFunction sum(int count, Hourly amount) {
        return hour -> {
            double sum = 0;
            for (int index = 0; index < count; index++) {
                sum += amount.at(index, hour);
            }
            return sum;
        };
    }
}
