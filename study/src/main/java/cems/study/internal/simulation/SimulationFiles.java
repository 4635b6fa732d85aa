package cems.study.internal.simulation;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Outcome;
import cems.model.Prices;
import cems.model.Renewable;
import cems.model.SimulationResult;
import cems.model.Solution;
import cems.model.TwoSettlement;
import cems.study.internal.report.SolveReport;
import cems.study.internal.results.DayAheadTables;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a simulation's result folder has beyond a solve's. {@code docs/operation.md} describes the files. */
public final class SimulationFiles implements ResultFolder.Extension {
    private final Operation operation;
    private final SimulationResult result;
    private final Optional<Outcome> foresight;
    private final List<TwoSettlement> settled;

    /** {@code foresight} is the outcome of the same case with perfect foresight, if that was run. */
    public SimulationFiles(Operation operation, SimulationResult result, Optional<Outcome> foresight) {
        this.operation = operation;
        this.result = result;
        this.foresight = foresight;
        this.settled = TwoSettlement.of(operation.actual(), result);
    }

    /** The further keys of summary.json. */
    public Map<String, Object> summary() {
        Map<String, Object> forecast = new LinkedHashMap<>();
        forecast.put("kind", operation.kind());
        forecast.put("description", operation.forecast());
        for (ForecastError error : ForecastError.of(operation.actual(), result.expected())) {
            forecast.put(error.name() + "_mean_absolute_error", error.meanAbsolute());
            forecast.put(error.name() + "_bias", error.bias());
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("forecast", forecast);
        keys.put("quick_units", result.quickUnits());
        keys.put(
                "recommitted",
                result.recommittedHours().stream().map(operation.actual()::time).toList());
        keys.put("day_ahead_revenue", total(TwoSettlement::dayAheadRevenue));
        keys.put("real_time_revenue", total(TwoSettlement::realTimeRevenue));
        keys.put("make_whole_payment", total(TwoSettlement::makeWholePayment));
        foresight.ifPresent(outcome -> keys.put("perfect_foresight", Summary.of(outcome)));
        return keys;
    }

    @Override
    public Map<String, IntToDoubleFunction> hourColumns() {
        Case expected = result.expected();
        Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
        columns.put("day_ahead_price_per_mwh", dayAhead(Prices::energyPerMwh));
        columns.put("day_ahead_reserve_price_per_mwh", dayAhead(Prices::reservePerMwh));
        columns.put("forecast_demand_mw", expected::demandMw);
        columns.put(
                "forecast_wind_mw",
                hour -> expected.renewables().stream()
                        .filter(source -> source.name().equals(Renewable.WIND))
                        .mapToDouble(source -> source.availableMw(hour))
                        .sum());
        columns.put(
                "day_ahead_curtailed_mw",
                hour -> IntStream.range(0, expected.renewables().size())
                        .mapToDouble(source -> result.dayAhead().curtailedMw(source, hour))
                        .sum());
        columns.put("day_ahead_unserved_mw", result.dayAhead()::unservedMw);
        return columns;
    }

    @Override
    public void write(Path draft, SolveReport report) throws IOException {
        List<Comparison> compared = Comparison.of(
                report.totals(),
                foresight
                        .filter(Solution.class::isInstance)
                        .map(outcome -> outcome.orElseThrow().totals()));
        DayAheadTables.write(draft, result);
        writeSettlement(draft.resolve("settlement.csv"));
        if (foresight.isPresent()) {
            writeComparison(draft.resolve("comparison.csv"), compared);
        }
        new SimulationReport(operation, result, report, compared, settled).writeTo(draft);
    }

    private IntToDoubleFunction dayAhead(Function<Prices, List<Double>> kind) {
        return hour -> result.dayAheadPrices()
                .map(prices -> kind.apply(prices).get(hour))
                .orElse(Double.NaN);
    }

    private double total(ToDoubleFunction<TwoSettlement> dollars) {
        return settled.isEmpty()
                ? Double.NaN
                : settled.stream().mapToDouble(dollars).sum();
    }

    private void writeSettlement(Path file) throws IOException {
        try (CsvWriter csv = CsvWriter.create(
                file,
                "resource",
                "kind",
                "day_ahead_mwh",
                "real_time_mwh",
                "day_ahead_revenue",
                "real_time_revenue",
                "revenue",
                "cost",
                "make_whole_payment")) {
            for (TwoSettlement each : settled) {
                csv.row(
                        each.id(),
                        each.kind(),
                        CsvWriter.fixed(each.dayAheadMwh(), 3),
                        CsvWriter.fixed(each.realTimeMwh(), 3),
                        CsvWriter.fixed(each.dayAheadRevenue(), 2),
                        CsvWriter.fixed(each.realTimeRevenue(), 2),
                        CsvWriter.fixed(each.revenue(), 2),
                        CsvWriter.fixed(each.cost(), 2),
                        CsvWriter.fixed(each.makeWholePayment(), 2));
            }
        }
    }

    private static void writeComparison(Path file, List<Comparison> compared) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, "figure", "real_time", "perfect_foresight", "difference")) {
            for (Comparison each : compared) {
                csv.row(
                        each.key(),
                        CsvWriter.fixed(each.realTime(), 3),
                        CsvWriter.fixed(each.perfectForesight(), 3),
                        CsvWriter.fixed(each.difference(), 3));
            }
        }
    }
}
