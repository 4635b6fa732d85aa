package cems.study.internal.results;

import cems.ingest.internal.output.OutputFolder;
import cems.ingest.internal.output.Threads;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Outcome;
import cems.model.Progress;
import cems.model.Solution;
import cems.model.Window;
import cems.study.internal.cases.CaseReader;
import cems.study.internal.json.JsonWriter;
import cems.study.internal.report.Proof;
import cems.study.internal.report.SolveReport;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.IntToDoubleFunction;

/** Writes all that a solve leaves, whole or not at all. {@code docs/formats.md} describes the files. */
public final class ResultFolder {
    /** Raised when a reader of the old files would misread the new. */
    public static final int FORMAT_VERSION = 1;

    public static final String SUMMARY = "summary.json";

    static final String SCHEDULE = "schedule.csv";
    static final String HOURS = "hours.csv";
    static final String UNITS = "unit-totals.csv";
    static final String STORAGE = "storage-hours.csv";
    static final String HYDRO = "hydro-hours.csv";
    static final String RENEWABLES = "renewable-hours.csv";
    static final String BOUND_PRICES = "bound-prices.csv";
    static final String PROGRESS = "progress.csv";
    static final String REPORT = "report.html";

    /** Every file that a result may have. */
    public static final List<String> NAMES = List.of(
            SUMMARY,
            SCHEDULE,
            HOURS,
            UNITS,
            STORAGE,
            HYDRO,
            RENEWABLES,
            BOUND_PRICES,
            WarmStart.BUS_PRICES,
            WarmStart.SHADOW_PRICES,
            NetworkTables.BUSES,
            NetworkTables.FLOWS,
            NetworkTables.SHADOW_PRICES,
            PROGRESS,
            WindowRows.FILE,
            REPORT,
            "chart-{cost,emissions,generation,daily-generation,prices,commitment}.csv",
            "day-ahead-{schedule,bus-hours}.csv",
            "{settlement,comparison}.csv",
            "chart-{forecast-errors,both-prices}.csv",
            "table-{fuels,limits,zones}.csv");

    /** What a kind of run adds to the result of its schedule. By default, nothing. */
    public interface Extension {
        /** Further columns of hours.csv. */
        default Map<String, IntToDoubleFunction> hourColumns() {
            return Map.of();
        }

        /** Writes the report, and any further files. */
        default void write(Path draft, SolveReport report) throws IOException {
            report.writeTo(draft);
        }
    }

    private ResultFolder() {}

    /**
     * Writes the result, and removes what is left of an earlier one.
     *
     * @param windows those of a rolling horizon, or none
     * @param about further keys of summary.json, such as a {@link Provenance}
     */
    public static void write(
            Path folder,
            Case problem,
            Outcome outcome,
            List<Progress> progress,
            List<Window> windows,
            Map<String, Object> about)
            throws IOException {
        OutputFolder.write(folder, NAMES, draft -> fill(draft, problem, outcome, progress, windows, about));
    }

    /** Writes the same files into a draft folder that the caller publishes. */
    public static void fill(
            Path draft,
            Case problem,
            Outcome outcome,
            List<Progress> progress,
            List<Window> windows,
            Map<String, Object> about)
            throws IOException {
        fill(draft, problem, outcome, progress, windows, about, new Extension() {});
    }

    /** The same, with what a kind of run adds. */
    public static void fill(
            Path draft,
            Case problem,
            Outcome outcome,
            List<Progress> progress,
            List<Window> windows,
            Map<String, Object> about,
            Extension more)
            throws IOException {
        if (outcome instanceof Solution solution) {
            // The report takes longest, so the tables are written beside it.
            try (Threads other = new Threads(1)) {
                Future<Path> tables = other.submit(() -> writeTables(draft, problem, solution, progress, more));
                Proof proof = new Proof(solution.bound(), solution.gap(), solution.withinGap(), windows);
                Optional<String> caveat =
                        Optional.ofNullable(about.get(CaseReader.CAVEAT)).map(Object::toString);
                more.write(
                        draft,
                        new SolveReport(
                                problem, solution.schedule(), solution.totals(), solution.prices(), proof, caveat));
                Threads.await(tables);
            }
        }
        WindowRows.write(draft, problem, windows);
        Map<String, Object> summary = Summary.of(outcome);
        if (outcome instanceof Solution solution) {
            summary.put("shortages", Summary.shortages(problem, solution));
        }
        summary.put("first_hour", problem.time(0));
        summary.put("hours", problem.hours());
        summary.put("units", problem.units().size());
        summary.put("buses", problem.buses());
        summary.put("format_version", FORMAT_VERSION);
        summary.putAll(about);
        try (Writer out = Files.newBufferedWriter(draft.resolve(SUMMARY), StandardCharsets.UTF_8)) {
            JsonWriter.write(out, summary);
        }
    }

    private static Path writeTables(
            Path draft, Case problem, Solution solution, List<Progress> progress, Extension more) throws IOException {
        ScheduleTables.writeUnits(draft.resolve(SCHEDULE), problem, solution.schedule());
        ScheduleTables.writeDerived(
                draft, problem, solution.schedule(), solution.totals(), solution.prices(), more.hourColumns());
        if (problem.network().isPresent() && solution.prices().isPresent()) {
            new NetworkTables(problem)
                    .writeShadowPrices(
                            draft.resolve(NetworkTables.SHADOW_PRICES),
                            solution.prices().get());
        }
        WarmStart.writePrices(draft, problem, solution);
        writeProgress(draft.resolve(PROGRESS), progress, solution);
        return draft;
    }

    private static void writeProgress(Path file, List<Progress> progress, Solution solution) throws IOException {
        List<Progress> steps = new ArrayList<>(progress);
        steps.add(new Progress(solution.seconds(), solution.totals().objective(), solution.bound()));
        try (CsvWriter csv = CsvWriter.create(file, "seconds", "objective", "bound", "gap")) {
            for (Progress step : steps) {
                csv.row(
                        CsvWriter.fixed(step.seconds(), 3),
                        CsvWriter.fixed(step.objective(), 2),
                        CsvWriter.fixed(step.bound(), 2),
                        CsvWriter.fixed(step.gap(), 8));
            }
        }
    }
}
