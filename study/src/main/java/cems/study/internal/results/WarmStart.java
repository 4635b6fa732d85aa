package cems.study.internal.results;

import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Emissions;
import cems.model.NetworkPrices;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Violation;
import cems.study.internal.results.HourlyRows.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Lets a solve begin where an earlier one ended: at its schedule, and at the prices that proved its bound. */
public final class WarmStart {
    static final String BUS_PRICES = "bound-bus-prices.csv";
    static final String SHADOW_PRICES = "bound-shadow-prices.csv";
    private static final List<String> COLUMNS =
            List.of("energy_per_mwh", "reserve_per_mwh", "co2_cap_per_ton", "so2_cap_per_lb", "nox_cap_per_lb");

    private WarmStart() {}

    /** The options with the schedule and prices of the result in this folder. */
    public static SolveOptions from(Path folder, Case problem, SolveOptions options, Consumer<String> notices)
            throws IOException {
        HourlyRows rows = new HourlyRows(problem, TableOptions.DEFAULT, notices, true);
        Schedule schedule = new ScheduleReader(problem, rows, notices).bare(ScheduleReader.scheduleIn(folder));
        List<Violation> broken = Checker.check(problem, schedule).violations();
        if (!broken.isEmpty()) {
            notices.accept("The schedule in " + folder + " does not fit this case as it stands, so it is only a guide. "
                    + broken.get(0).message());
        }
        Path file = folder.resolve(ResultFolder.BOUND_PRICES);
        if (!Files.exists(file)) {
            return options.withStart(schedule);
        }
        double[][] prices = new double[COLUMNS.size()][problem.hours()];
        new HourlyRows(problem, TableOptions.DEFAULT, notices)
                .read(file, new Layout(COLUMNS, List.of()), (row, index, hour) -> {
                    for (int column = 0; column < prices.length; column++) {
                        prices[column][hour] = row.number(COLUMNS.get(column));
                    }
                });
        List<NetworkPrices> network = problem.network().isEmpty()
                ? List.of()
                : new NetworkTables(problem)
                        .readPrices(
                                folder.resolve(BUS_PRICES), folder.resolve(SHADOW_PRICES), rows, TableOptions.DEFAULT);
        return options.withStart(schedule)
                .withStartPrices(new Prices(
                        Arrays.stream(prices[0]).boxed().toList(),
                        Arrays.stream(prices[1]).boxed().toList(),
                        new Emissions(prices[2][0], prices[3][0], prices[4][0]),
                        List.of(),
                        network));
    }

    static void writePrices(Path folder, Case problem, Solution solution) throws IOException {
        Prices prices = solution.boundPrices().orElse(null);
        if (prices == null) {
            return;
        }
        Emissions caps = prices.capPerMass();
        new HourlyColumns(problem)
                .hourly(COLUMNS.get(0), prices.energyPerMwh()::get)
                .hourly(COLUMNS.get(1), prices.reservePerMwh()::get)
                .hourly(COLUMNS.get(2), hour -> caps.co2Ton())
                .hourly(COLUMNS.get(3), hour -> caps.so2Lb())
                .hourly(COLUMNS.get(4), hour -> caps.noxLb())
                .write(folder.resolve(ResultFolder.BOUND_PRICES));
        if (!prices.network().isEmpty()) {
            NetworkTables tables = new NetworkTables(problem);
            tables.writeBusPrices(folder.resolve(BUS_PRICES), prices);
            tables.writeShadowPrices(folder.resolve(SHADOW_PRICES), prices);
        }
    }
}
