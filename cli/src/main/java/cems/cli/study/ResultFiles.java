package cems.cli.study;

import cems.cli.study.RunRecord.Status;
import cems.cli.sweep.Curve;
import cems.cli.sweep.SweepReport;
import cems.cli.sweep.SweepTable;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.page.EarlierReport;
import cems.study.internal.page.Page;
import cems.study.internal.results.WindowRows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables and the report of a sweep or a study. */
final class ResultFiles {
    static final String RECORD = "sweep.json";

    private static final String EXPLANATION = "explanation.csv";
    private static final String RESULTS = "sweep.csv";

    private ResultFiles() {}

    static List<Path> in(Path folder) {
        return Stream.of(RESULTS, EXPLANATION, WindowRows.FILE)
                .map(folder::resolve)
                .toList();
    }

    /** Writes them with whatever {@code more} adds, whole or not at all, and removes what is left of earlier ones. */
    static void write(Path folder, Gathered gathered, OutputFile.Content<Path> more) throws IOException {
        OutputFolder.write(
                folder,
                draft -> {
                    writeTables(draft, gathered.records());
                    Page report = SweepReport.of(gathered.title(), gathered.curves());
                    new Origins(gathered.records().stream().map(RunRecord::run).toList()).addTo(report);
                    report.write(draft.resolve(Page.REPORT));
                    more.writeTo(draft);
                },
                EarlierReport.filesIn(folder, RECORD, Execution.SCHEDULES, EXPLANATION, WindowRows.FILE));
    }

    private static void writeTables(Path folder, List<RunRecord> records) throws IOException {
        SweepTable results = new SweepTable();
        SweepTable explanation = new SweepTable();
        SweepTable windows = new SweepTable();
        for (RunRecord record : records) {
            Curve curve = record.curve();
            results.addResults(curve);
            explanation.addExplanation(curve);
            record.windows().forEach(window -> windows.row(curve, 0).putAll(window));
            if (record.status() != Status.DONE) {
                for (double bid : record.run().flags().bids()) {
                    Map<String, @Nullable Object> row = results.row(curve, bid);
                    row.put("status", record.status() == Status.INFEASIBLE ? "infeasible" : "failed");
                    row.put("error", curve.failure());
                }
            }
        }
        results.write(folder.resolve(RESULTS));
        explanation.write(folder.resolve(EXPLANATION));
        windows.write(folder.resolve(WindowRows.FILE));
    }
}
