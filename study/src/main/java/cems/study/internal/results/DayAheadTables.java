package cems.study.internal.results;

import cems.model.Bus;
import cems.model.Case;
import cems.model.Prices;
import cems.model.SimulationResult;
import java.io.IOException;
import java.nio.file.Path;

/** Writes what a simulation's day-ahead commitments planned, hour by hour. */
public final class DayAheadTables {
    private DayAheadTables() {}

    /** The units' schedule, and on a network each bus's price. */
    public static void write(Path folder, SimulationResult result) throws IOException {
        Case expected = result.expected();
        ScheduleTables.writeUnits(folder.resolve("day-ahead-schedule.csv"), expected, result.dayAhead());
        if (expected.network().isEmpty() || result.dayAheadPrices().isEmpty()) {
            return;
        }
        Prices prices = result.dayAheadPrices().get();
        new HourlyColumns(
                        expected,
                        "bus",
                        expected.network().get().buses().stream().map(Bus::id).toList())
                .column("price_per_mwh", prices::busPerMwh)
                .write(folder.resolve("day-ahead-bus-hours.csv"));
    }
}
