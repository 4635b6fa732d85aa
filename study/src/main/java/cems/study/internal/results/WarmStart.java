package cems.study.internal.results;

import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Emissions;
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
import java.util.stream.Stream;

/** Lets a solve begin where an earlier one ended: at its schedule, and at the prices that proved its bound. */
public final class WarmStart {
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
        return options.withStart(schedule)
                .withStartPrices(new Prices(
                        Arrays.stream(prices[0]).boxed().toList(),
                        Arrays.stream(prices[1]).boxed().toList(),
                        new Emissions(prices[2][0], prices[3][0], prices[4][0])));
    }

    static void writePrices(Path folder, Case problem, Solution solution) throws IOException {
        Prices prices = solution.boundPrices().orElse(null);
        if (prices == null) {
            return;
        }
        Emissions caps = prices.capPerMass();
        List<String> header = Stream.concat(Stream.of("time"), COLUMNS.stream()).toList();
        try (HourlyCsv csv = new HourlyCsv(folder.resolve(ResultFolder.BOUND_PRICES), header)) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                csv.put(HourlyCsv.time(problem, hour))
                        .number(prices.energyPerMwh().get(hour))
                        .number(prices.reservePerMwh().get(hour))
                        .number(caps.co2Ton())
                        .number(caps.so2Lb())
                        .number(caps.noxLb());
            }
        }
    }
}
