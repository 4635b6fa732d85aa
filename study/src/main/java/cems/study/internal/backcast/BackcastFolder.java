package cems.study.internal.backcast;

import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.page.Page;
import cems.study.internal.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes all that a backcast leaves, whole or not at all. {@code docs/backcast.md} describes the files. */
public final class BackcastFolder {
    static final String SOLVE = "solve";

    /** Globs for all that it may write. */
    private static final List<String> NAMES = Stream.of(
                    ComparisonFiles.NAMES,
                    CaseFiles.NAMES,
                    List.of(Page.REPORT, "chart-*.csv"),
                    OutputFolder.under(SOLVE, ResultFolder.NAMES))
            .flatMap(List::stream)
            .toList();

    private BackcastFolder() {}

    /** Fails if the results would replace an input, or the report of a calibration or a case. */
    public static void check(Path folder, List<Path> inputs) throws IOException {
        OutputFolder.check(folder, NAMES, inputs);
        if (Files.exists(folder.resolve("sources.csv")) && Files.exists(folder.resolve(Page.REPORT))) {
            throw new BadInputException("The output would replace the calibration's " + folder.resolve(Page.REPORT)
                    + ". Choose another --out.");
        }
    }

    public static void write(Path folder, Findings findings, BackcastReport report, Map<String, Object> provenance)
            throws IOException {
        OutputFolder.write(folder, NAMES, draft -> {
            ComparisonFiles.write(draft, findings);
            if (!findings.subject().isFolder()) {
                CaseFiles.write(draft, findings);
            }
            ResultFolder.fill(
                    Files.createDirectory(draft.resolve(SOLVE)),
                    findings.problem(),
                    findings.run().solution(),
                    List.of(),
                    findings.run().windows(),
                    provenance);
            report.page().write(draft.resolve(Page.REPORT));
        });
    }
}
