package cems.study.internal.runs;

import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.page.Page;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.WindowRows;
import cems.study.internal.settings.SweepKeys;
import cems.study.internal.sweep.SweepReport;
import cems.study.internal.sweep.SweepTable;
import cems.study.internal.sweep.Weeks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables and the report of a sweep or a study. */
public final class SweepFolder {
    static final String SCHEDULES = "bid-schedules";
    static final List<String> SCHEDULE_NAMES = OutputFolder.under(SCHEDULES + "/bid_*", ResultFolder.NAMES);

    private static final String RECORD = "sweep.json";
    private static final String EXPLANATION = "explanation.csv";
    private static final String DRAWS = "draws.csv";
    private static final String RESULTS = "sweep.csv";
    private static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            RESULTS, EXPLANATION, DRAWS, RECORD, WindowRows.FILE, Page.REPORT, SweepReport.CHART_FILES),
                    SCHEDULE_NAMES.stream())
            .toList();

    private SweepFolder() {}

    /** Fails now if the results could not be written. */
    public static void check(Path folder, List<StudyRun> runs) throws IOException {
        OutputFolder.check(
                folder,
                NAMES,
                runs.stream().flatMap(run -> run.inputs().stream()).distinct().toList());
    }

    /** Carries out a sweep that stands alone, and writes all that comes of it. */
    public static RunRecord sweep(Path folder, String title, StudyRun run, Consumer<String> log, BooleanSupplier stop)
            throws IOException {
        Execution execution = new Execution(run, log, log, stop);
        RunRecord record = new CaseScores().addTo(execution.record());
        OutputFolder.write(folder, NAMES, draft -> {
            fill(draft, title, List.of(run), List.of(record));
            RunJson.write(draft.resolve(RECORD), record);
            execution.writeSchedules(draft);
        });
        return record;
    }

    /** Writes a study's results, whole or not at all, and removes what is left of earlier ones. */
    public static void write(Path folder, String title, List<StudyRun> runs, List<RunRecord> records)
            throws IOException {
        OutputFolder.write(folder, NAMES, draft -> fill(draft, title, runs, records));
    }

    private static void fill(Path folder, String title, List<StudyRun> runs, List<RunRecord> records)
            throws IOException {
        SweepTable.write(
                folder.resolve(RESULTS), records, record -> record.run().isDraw() ? List.of() : results(record));
        SweepTable.write(
                folder.resolve(DRAWS),
                records,
                record -> record.run().isDraw() ? results(record) : SweepTable.draws(record.curve()));
        SweepTable.write(folder.resolve(EXPLANATION), records, record -> SweepTable.explanation(record.curve()));
        SweepTable.write(folder.resolve(WindowRows.FILE), records, SweepFolder::windows);
        Page report = SweepReport.of(
                title, Weeks.summed(records.stream().map(RunRecord::curve).toList()));
        new Origins(runs).addTo(report);
        report.write(folder.resolve(Page.REPORT));
    }

    private static List<Map<String, @Nullable Object>> results(RunRecord record) {
        if (record.status() == RunRecord.Status.DONE) {
            return SweepTable.results(record.curve());
        }
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (double bid : SweepKeys.BIDS.get(record.run().flags())) {
            Map<String, @Nullable Object> row = SweepTable.begin(rows, record.curve(), bid);
            row.put("status", record.status() == RunRecord.Status.INFEASIBLE ? "infeasible" : "failed");
            row.put("error", record.curve().failure());
        }
        return rows;
    }

    private static List<Map<String, @Nullable Object>> windows(RunRecord record) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        record.windows()
                .forEach(window -> SweepTable.begin(rows, record.curve(), 0).putAll(window));
        return rows;
    }
}
