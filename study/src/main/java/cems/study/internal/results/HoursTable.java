package cems.study.internal.results;

import cems.model.Case;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.study.internal.report.HourlyAmount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** Writes hours.csv: the whole system's balance and prices. */
final class HoursTable {
    private HoursTable() {}

    static void write(
            Path file,
            Case problem,
            Schedule schedule,
            Optional<Prices> prices,
            Map<String, IntToDoubleFunction> further)
            throws IOException {
        int plants = problem.storage().size();
        HourlyColumns table = new HourlyColumns(problem)
                .hourly("demand_mw", problem::demandMw)
                .hourly("wind_mw", available(problem, true))
                .hourly("curtailed_mw", sum(problem.renewables().size(), schedule::curtailedMw))
                .hourly("unserved_mw", schedule::unservedMw)
                .hourly("price_per_mwh", price(prices, Prices::energyPerMwh))
                .hourly("thermal_mw", sum(problem.units().size(), schedule::mw))
                .hourly("other_renewable_mw", available(problem, false))
                .hourly("charge_mw", sum(plants, schedule::chargeMw))
                .hourly("discharge_mw", sum(plants, schedule::dischargeMw));
        if (!problem.hydro().isEmpty()) {
            table.hourly("hydro_mw", sum(problem.hydro().size(), schedule::hydroMw));
        }
        table.hourly("spilled_mw", schedule::spilledMw)
                .hourly("reserve_required_mw", problem::reserveMw)
                .hourly("reserve_shortfall_mw", schedule::reserveShortfallMw)
                .hourly("reserve_price_per_mwh", price(prices, Prices::reservePerMwh));
        further.forEach(table::hourly);
        table.write(file);
    }

    private static IntToDoubleFunction price(Optional<Prices> prices, Function<Prices, List<Double>> kind) {
        return hour -> prices.map(kind).map(hourly -> hourly.get(hour)).orElse(Double.NaN);
    }

    private static IntToDoubleFunction available(Case problem, boolean wind) {
        List<Renewable> sources = problem.renewables().stream()
                .filter(source -> source.name().equals(Renewable.WIND) == wind)
                .toList();
        return sum(sources.size(), (source, hour) -> sources.get(source).availableMw(hour));
    }

    private static IntToDoubleFunction sum(int count, HourlyAmount amount) {
        return hour -> {
            double sum = 0;
            for (int index = 0; index < count; index++) {
                sum += amount.at(index, hour);
            }
            return sum;
        };
    }
}
