package cems.calibrate;

import cems.calibrate.internal.estimate.Digits;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Unit;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Writes a calibration's tables, whose columns {@code docs/calibration.md} lists. */
public final class CalibrationFiles {
    private CalibrationFiles() {}

    /** Writes {@code fleet.csv}, {@code sources.csv}, {@code audit.csv}, {@code warnings.csv} and {@code excluded.csv} into a folder. */
    public static void write(Path folder, FleetCalibration fleet) throws IOException {
        Files.createDirectories(folder);
        Map<String, Map<String, Object>> extraColumns = new HashMap<>();
        for (UnitCalibration unit : fleet.units()) {
            LabelledHours hours = unit.hours();
            Map<String, Object> cells =
                    new TreeMap<>(Map.of("output_scale", unit.outputScale(), "plant", unit.plant()));
            cells.put("records_from", hours.start().toLocalDate());
            cells.put("records_to", hours.start().plusHours(hours.size() - 1L).toLocalDate());
            extraColumns.put(unit.unit().id(), cells);
        }
        FleetFile.write(folder.resolve("fleet.csv"), fleet.fleet(), extraColumns);
        OutputFile.writeText(folder.resolve("sources.csv"), out -> sources(out, fleet));
        OutputFile.writeText(folder.resolve("audit.csv"), out -> audit(out, fleet));
        OutputFile.writeText(folder.resolve("warnings.csv"), out -> warnings(out, fleet));
        OutputFile.writeText(folder.resolve("excluded.csv"), out -> excluded(out, fleet));
    }

    /** Writes {@code holdout.csv} into a folder. */
    public static void write(Path folder, Holdout holdout) throws IOException {
        try (CsvWriter csv = CsvWriter.create(
                folder.resolve("holdout.csv"),
                "method",
                "first_unseen_day",
                "daily_error",
                "start_error",
                "mwh_covered")) {
            for (Map.Entry<CalibrationOptions.Rules, FleetScore> entry :
                    holdout.scores().entrySet()) {
                FleetScore score = entry.getValue();
                csv.row(
                        entry.getKey(),
                        holdout.firstUnseen(),
                        CsvWriter.fixed(score.dailyError(), 5),
                        CsvWriter.fixed(score.startError(), 5),
                        CsvWriter.fixed(score.mwhCovered(), 5));
            }
        }
    }

    private static void sources(Writer out, FleetCalibration fleet) throws IOException {
        CsvWriter csv = new CsvWriter(
                out,
                "unit",
                "parameter",
                "value",
                "source",
                "count",
                "counted_in",
                "low_95",
                "high_95",
                "correlation_with_a",
                "peer_median",
                "note");
        for (UnitCalibration unit : fleet.units()) {
            for (Parameter parameter : Parameter.values()) {
                Estimate estimate = unit.estimate(parameter);
                csv.row(
                        unit.unit().id(),
                        parameter.column(),
                        parameter == Parameter.STARTUP_PROFILE ? profile(unit.unit()) : estimate.value(),
                        estimate.source(),
                        estimate.count(),
                        parameter.countedIn(),
                        estimate.low(),
                        estimate.high(),
                        parameter == Parameter.NO_LOAD_FUEL ? unit.fuelLineCorrelation() : Double.NaN,
                        unit.audit().peers().getOrDefault(parameter, Double.NaN),
                        "");
            }
            OutputBasis basis = unit.outputBasis();
            if (!basis.explanation().isEmpty()) {
                csv.row(
                        unit.unit().id(),
                        "output_scale",
                        basis.scale(),
                        basis.source(),
                        0,
                        "hours",
                        "",
                        "",
                        "",
                        "",
                        basis.explanation());
            }
        }
    }

    private static String profile(Unit unit) {
        StringJoiner steps = new StringJoiner("|");
        unit.startupProfileMw()
                .forEach(mw ->
                        steps.add(BigDecimal.valueOf(mw).stripTrailingZeros().toPlainString()));
        return steps.toString();
    }

    private static void audit(Writer out, FleetCalibration fleet) throws IOException {
        CsvWriter csv = new CsvWriter(out, "unit", "quantity", "recorded", "replayed", "difference", "cause");
        for (UnitCalibration unit : fleet.units()) {
            for (FitAudit.Total total : unit.audit().totals()) {
                csv.row(
                        unit.unit().id(),
                        total.quantity(),
                        Digits.round(total.recorded(), 6),
                        Digits.round(total.replayed(), 6),
                        CsvWriter.fixed(total.difference(), 4),
                        total.cause());
            }
        }
    }

    private static void warnings(Writer out, FleetCalibration fleet) throws IOException {
        CsvWriter csv = new CsvWriter(out, "unit", "warning", "message");
        for (UnitCalibration unit : fleet.units()) {
            for (Warning warning : unit.warnings()) {
                csv.row(unit.unit().id(), warning.kind(), warning.message());
            }
        }
    }

    private static void excluded(Writer out, FleetCalibration fleet) throws IOException {
        CsvWriter csv = new CsvWriter(out, "unit", "reason", "explanation", "plant", "gross_mwh", "co2_ton");
        for (Exclusion unit : fleet.excluded()) {
            csv.row(
                    unit.unit(),
                    unit.reason(),
                    unit.reason().explanation(),
                    unit.plant(),
                    CsvWriter.fixed(unit.grossMwh(), 1),
                    CsvWriter.fixed(unit.co2Ton(), 1));
        }
    }
}
