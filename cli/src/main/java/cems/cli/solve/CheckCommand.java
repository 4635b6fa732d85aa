package cems.cli.solve;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.model.Audit;
import cems.model.Case;
import cems.study.Cases;
import cems.study.Results;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
    private static final int FAULTS_SHOWN = 50;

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
    private final SettingFlags flags = new SettingFlags("CASE");

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        Case problem =
                Cases.read(isSimulated() ? flags.given().with("actuals", true) : flags.given(), line.getErr()::println);
        Results.Verdict verdict = Results.check(path, problem, flags.given().tableOptions(), line.getErr()::println);
        if (format == Format.JSON) {
            verdict.writeJson(line.getOut());
        } else {
            table(line.getOut(), verdict.audit(), verdict.misstated());
        }
        return verdict.passed() ? ExitCode.DONE : ExitCode.FAILED;
    }

    /** Whether the schedule is what happened in a simulation, and so answers to the case's actual values. */
    private boolean isSimulated() {
        Path planned = (Files.isDirectory(path) ? path.resolve("schedule.csv") : path)
                .resolveSibling("day-ahead-schedule.csv");
        return Files.exists(planned) && !planned.equals(path);
    }

    private static void table(PrintWriter out, Audit audit, List<String> misstated) {
        int faults = audit.violations().size() + misstated.size();
        out.println(
                faults == 0
                        ? "Passed: the schedule keeps every rule."
                        : "Failed, with " + faults + (faults == 1 ? " fault:" : " faults:"));
        Stream.concat(
                        audit.violations().stream().map(each -> row(each.rule().name(), each.message())),
                        misstated.stream().map(difference -> row("stated", difference)))
                .limit(FAULTS_SHOWN)
                .forEach(out::println);
        if (faults > FAULTS_SHOWN) {
            out.println("  and " + (faults - FAULTS_SHOWN) + " more, which --format json lists.");
        }
        out.println();
        TotalsText.totals(out, audit.totals());
    }

    private static String row(String kind, String message) {
        return String.format(Locale.ROOT, "  %-15s %s", kind.toLowerCase(Locale.ROOT), message);
    }
}
