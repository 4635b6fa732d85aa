package cems.cli.backcast;

import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.page.EarlierReport;
import cems.study.internal.page.Page;
import cems.study.internal.results.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes all that a backcast leaves, whole or not at all. {@code docs/backcast.md} describes the files. */
final class BackcastFolder {
    static final String SOLVE = "solve";

    private BackcastFolder() {}

    /** Fails if the results would replace an input, or the report of the calibration that the fleet came from. */
    static void refuseToReplace(Path folder, List<Path> inputs) throws IOException {
        List<Path> outputs = new ArrayList<>(
                ResultFolder.NAMES.stream().map(folder.resolve(SOLVE)::resolve).toList());
        Stream.concat(ComparisonFiles.NAMES.stream(), CaseFiles.NAMES.stream())
                .map(folder::resolve)
                .forEach(outputs::add);
        for (Path input : inputs) {
            for (Path output : outputs) {
                if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new BadInputException(
                            "The output would replace the input " + input + ". Choose another --out.");
                }
            }
        }
        if (Files.exists(folder.resolve("sources.csv")) && Files.exists(folder.resolve(Page.REPORT))) {
            throw new BadInputException("The output would replace the calibration's " + folder.resolve(Page.REPORT)
                    + ". Choose another --out.");
        }
    }

    static void write(Path folder, Findings findings, BackcastReport report, Map<String, Object> provenance)
            throws IOException {
        Path solved = folder.resolve(SOLVE);
        String[] ofSolve = EarlierReport.filesIn(
                solved,
                ResultFolder.NAMES.stream().filter(name -> !name.contains("{")).toArray(String[]::new));
        String[] outdated = EarlierReport.filesIn(
                folder, Arrays.stream(ofSolve).map(name -> SOLVE + "/" + name).toArray(String[]::new));
        Runs.Run run = findings.run();
        OutputFolder.write(
                folder,
                draft -> {
                    ComparisonFiles.write(draft, findings);
                    CaseFiles.write(draft, findings.backcast().fleet(), run.setup());
                    ResultFolder.fill(
                            Files.createDirectory(draft.resolve(SOLVE)),
                            run.setup().problem(),
                            run.solution(),
                            List.of(),
                            run.windows(),
                            provenance);
                    report.page().write(draft.resolve(Page.REPORT));
                },
                outdated);
    }
}
