package cems.study.internal.grid;

import cems.calibrate.Behaviour;
import cems.calibrate.CalibrationFiles;
import cems.calibrate.Estimate;
import cems.calibrate.GridCase;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.study.Settings;
import cems.study.internal.backcast.RestrictionsFile;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.cases.CaseWriter;
import cems.study.internal.page.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.Table;

/** The files of a grid's case: those that a solve reads, and those that say where their numbers came from. */
public final class GridFolder {
    /** Every file that it may write. */
    public static final List<String> NAMES = Stream.concat(
                    CaseWriter.NAMES.stream(),
                    Stream.of(
                            "{sources,warnings,excluded,audit,behaviour,plants,fuel-sources,reconciliation}.csv",
                            "chart-{demand,difference,fuel-prices,unavailable}.csv",
                            Page.REPORT))
            .toList();

    private GridFolder() {}

    public static void fill(GridCase grid, List<Path> inputs, Path draft) throws IOException {
        CalibrationFiles.write(draft, grid.calibration());
        Behaviour behaviour = grid.behaviour();
        CaseWriter writer = new CaseWriter(grid.problem())
                .title(GridReport.title(grid))
                .about(about(grid, inputs))
                .fleetColumns(behaviour.fleetColumns())
                .history(behaviour.recorded());
        grid.standardOffset()
                .ifPresent(clock -> writer.settings(Settings.NONE.with("utc_offset", clock.getTotalSeconds() / 3600)));
        double[] prices = grid.realPrices();
        if (!Arrays.stream(prices).allMatch(Double::isNaN)) {
            writer.seriesColumn("price_per_mwh", prices);
        }
        writer.fill(draft);
        if (!behaviour.restrictions().isEmpty()) {
            RestrictionsFile.write(draft.resolve("outages.csv"), grid.problem(), behaviour.restrictions());
        }
        writeEstimates(draft.resolve("behaviour.csv"), behaviour.estimates());
        write(draft.resolve("plants.csv"), grid.plants());
        write(draft.resolve("excluded.csv"), grid.leftOut());
        write(draft.resolve("fuel-sources.csv"), grid.fuelPrices());
        if (grid.reconciliation().isPresent()) {
            write(draft.resolve("reconciliation.csv"), grid.reconciliation().get());
        }
        new GridReport(grid, inputs).page().write(draft.resolve(Page.REPORT));
    }

    private static Map<String, Object> about(GridCase grid, List<Path> inputs) {
        Case fleetsTask = grid.behaviour().problem();
        Map<String, Object> about = new LinkedHashMap<>();
        about.put("ba", String.join(",", grid.authorities().keySet()));
        about.put("from", fleetsTask.time(0).toLocalDate());
        about.put("to", fleetsTask.time(fleetsTask.hours() - 1).toLocalDate());
        about.put("learn_from", grid.learnedOn().from());
        about.put("learn_to", grid.learnedOn().to());
        about.put(
                "lowest_demand_met_mw",
                IntStream.range(0, fleetsTask.hours())
                        .mapToDouble(fleetsTask::demandMw)
                        .min()
                        .orElseThrow());
        if (!inputs.isEmpty()) {
            about.put(
                    "series",
                    inputs.stream()
                            .map(file -> String.valueOf(file.getFileName()))
                            .toList());
        }
        if (grid.problem().network().isPresent()) {
            about.put(
                    CaseReader.CAVEAT,
                    "Take the network as synthetic unless it came from the operator. Plants sit at the nearest bus, and"
                            + " wind has one shape everywhere.");
        }
        return about;
    }

    private static void writeEstimates(Path file, Map<String, Map<String, Estimate>> estimates) throws IOException {
        try (CsvWriter csv =
                CsvWriter.create(file, "unit", "parameter", "value", "source", "count", "low_95", "high_95")) {
            for (Map.Entry<String, Map<String, Estimate>> unit : estimates.entrySet()) {
                for (Map.Entry<String, Estimate> each : new TreeMap<>(unit.getValue()).entrySet()) {
                    Estimate value = each.getValue();
                    csv.row(
                            unit.getKey(),
                            each.getKey(),
                            value.value(),
                            value.source(),
                            value.count(),
                            value.low(),
                            value.high());
                }
            }
        }
    }

    /** Not by Tablesaw's own writer, which would let a plant's name run as a formula. */
    private static void write(Path file, Table table) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, table.columnNames())) {
            for (int index = 0; index < table.rowCount(); index++) {
                int row = index;
                csv.row(table.columns().stream()
                        .map(column -> column.get(row) instanceof Double number
                                ? Math.rint(1e4 * number) / 1e4
                                : column.get(row))
                        .toList());
            }
        }
    }
}
