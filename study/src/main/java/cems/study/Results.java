package cems.study;

import cems.ingest.TableOptions;
import cems.model.Audit;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Outcome;
import cems.model.RollingResult;
import cems.model.Schedule;
import cems.model.Solution;
import cems.study.internal.json.JsonWriter;
import cems.study.internal.report.Caps;
import cems.study.internal.report.CostlyLimits;
import cems.study.internal.results.Provenance;
import cems.study.internal.results.Restatement;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.ScheduleReader;
import cems.study.internal.results.Summary;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes and checks the result folders of {@code cems solve}. */
public final class Results {
    /**
     * What a check found.
     *
     * @param misstated a sentence for each figure of a result folder that its schedule does not bear out
     */
    public record Verdict(Audit audit, List<String> misstated) {
        public boolean passed() {
            return audit.passed() && misstated.isEmpty();
        }

        /** Writes what {@code cems check --format json} prints. */
        public void writeJson(Writer out) throws IOException {
            JsonWriter.write(out, Summary.ofCheck(passed(), audit, misstated));
        }
    }

    private Results() {}

    /** Writes the tables, summary.json and report.html, whole or not at all, and never over a file that is not ours. */
    public static void write(Path folder, Case problem, Outcome outcome) throws IOException {
        write(folder, problem, new RollingResult(outcome, List.of()));
    }

    /** The same for a rolling horizon, with its windows. */
    public static void write(Path folder, Case problem, RollingResult result) throws IOException {
        ResultFolder.write(
                folder,
                problem,
                result.outcome(),
                List.of(),
                result.windows(),
                Provenance.of(Map.of(), List.of(), Optional.empty()));
    }

    /** Checks a schedule.csv from any tool, or all the files of a result folder. */
    public static Verdict check(Path schedule, Case problem, TableOptions options, Consumer<String> notices)
            throws IOException {
        ScheduleReader reader = new ScheduleReader(problem, options, notices);
        boolean whole = Files.isDirectory(schedule);
        Schedule stated = whole ? reader.whole(schedule) : reader.bare(schedule);
        Audit audit = Checker.check(problem, stated);
        return new Verdict(
                audit, whole ? Restatement.differences(schedule, problem, stated, audit.totals(), options) : List.of());
    }

    /** Sentences that go with a solution's totals, such as how much of each cap is used. */
    public static List<String> remarks(Case problem, Solution solution) {
        List<String> remarks = new ArrayList<>(new Caps(problem, solution.totals(), solution.prices()).sentences());
        problem.network()
                .ifPresent(network -> solution.prices()
                        .ifPresent(prices -> remarks.add(new CostlyLimits(network, prices).sentence())));
        return remarks;
    }

    /** Sentences on what went wrong: why there is no schedule, or how much demand it leaves unserved. */
    public static List<String> warnings(Case problem, RollingResult result) {
        return Summary.warnings(problem, result.outcome());
    }
}
