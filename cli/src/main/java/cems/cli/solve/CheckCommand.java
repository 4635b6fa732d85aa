package cems.cli.solve;

import cems.cli.ExitCode;
import cems.cli.cases.CaseFlags;
import cems.model.Audit;
import cems.model.Case;
import cems.model.Checker;
import cems.model.Violation;
import cems.study.internal.json.JsonWriter;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.ScheduleReader;
import cems.study.internal.results.Summary;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems check}. */
@Command(
        name = "check",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Test a schedule against every rule of a case, and work out its cost and emissions.",
        footer = {
            "",
            "Example:",
            "  cems check --fleet F/fleet.csv --series series.csv --wind-bid -35 --schedule W/schedule.csv"
        })
public final class CheckCommand implements Callable<Integer> {
    private static final int VIOLATIONS_SHOWN = 50;

    enum Format {
        TABLE,
        JSON
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--schedule",
            required = true,
            paramLabel = "FILE",
            description =
                    "A schedule.csv from any tool, or a folder that solve wrote, whose other files are then checked too.")
    private Path path = Path.of("");

    @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    private final CaseFlags caseFlags = new CaseFlags();

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        Case problem = caseFlags.load(line.getErr()::println);
        ScheduleReader reader = new ScheduleReader(problem, caseFlags.tableOptions(), line.getErr()::println);
        boolean whole = Files.isDirectory(path);
        Audit audit = Checker.check(problem, whole ? reader.whole(path) : reader.bare(path));
        List<String> misstated =
                whole ? Summary.differences(path.resolve(ResultFolder.SUMMARY), audit.totals()) : List.of();
        boolean passed = audit.passed() && misstated.isEmpty();
        if (format == Format.JSON) {
            JsonWriter.write(line.getOut(), json(passed, audit, misstated));
        } else {
            table(line.getOut(), audit, misstated);
        }
        return passed ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static Map<String, Object> json(boolean passed, Audit audit, List<String> misstated) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("passed", passed);
        json.putAll(Summary.of(audit.totals()));
        List<Map<String, Object>> violations = new ArrayList<>();
        for (Violation violation : audit.violations()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("rule", violation.rule());
            entry.put("unit", violation.unit());
            entry.put("hour", violation.hour() + 1);
            entry.put("message", violation.message());
            violations.add(entry);
        }
        json.put("violations", violations);
        json.put("misstated", misstated);
        return json;
    }

    private static void table(PrintWriter out, Audit audit, List<String> misstated) {
        int faults = audit.violations().size() + misstated.size();
        out.println(
                faults == 0
                        ? "Passed: the schedule keeps every rule."
                        : "Failed, with " + faults + (faults == 1 ? " fault:" : " faults:"));
        audit.violations().stream()
                .limit(VIOLATIONS_SHOWN)
                .forEach(violation -> out.printf(
                        Locale.ROOT,
                        "  %-15s %s%n",
                        violation.rule().name().toLowerCase(Locale.ROOT),
                        violation.message()));
        if (audit.violations().size() > VIOLATIONS_SHOWN) {
            out.println(
                    "  and " + (audit.violations().size() - VIOLATIONS_SHOWN) + " more, which --format json lists.");
        }
        misstated.forEach(difference -> out.printf(Locale.ROOT, "  %-15s %s%n", "summary", difference));
        out.println();
        Figures.totals(out, audit.totals());
    }
}
