package cems.cli.solve;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.terminal.Terminal;
import cems.model.Case;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.Window;
import cems.study.Results;
import cems.study.SolveJob;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems solve}. */
@Command(
        name = "solve",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find a schedule of least cost, prove how near the optimum it is, and check it.",
        footer = {
            "",
            "Example:",
            "  cems solve --fleet F/fleet.csv --series ercot-2017-hourly.csv \\",
            "      --must-take nuclear_mw,solar_mw,other_mw --from 2017-03-20 --hours 168 --wind-bid -35 --out W"
        })
public final class SolveCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    private Path folder = Path.of("");

    @Mixin
    private final SettingFlags flags = new SettingFlags("CASE", "SOLVER", "ROLLING", "start_from");

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        PrintWriter err = line.getErr();
        SolveJob job = new SolveJob(flags.given(), folder, err::println);
        Case problem = job.problem();
        RollingResult result;
        try (Interruption interruption = new Interruption(err)) {
            result = job.run(new ProgressLog(err), window -> afterWindow(problem, window, err), interruption);
        }
        if (!(result.outcome() instanceof Solution solution)) {
            err.println("cems: " + String.join(" ", Results.warnings(problem, result)));
            return ExitCode.FAILED;
        }
        report(problem, solution, result.windows(), line.getOut());
        Results.warnings(problem, result).forEach(warning -> err.println("Warning: " + warning));
        return ExitCode.DONE;
    }

    /** Left to itself, the JVM lets the remains of thirty windows pile up before it collects them. */
    private static void afterWindow(Case problem, Window window, PrintWriter err) {
        err.printf(
                Locale.ROOT,
                "%d h from %s: gap %s in %.1f s%n",
                window.hours(),
                problem.time(window.fromHour()),
                TotalsText.percent(window.gap()),
                window.seconds());
        System.gc();
    }

    private void report(Case problem, Solution solution, List<Window> windows, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%s %d units over %d hours in %.1f s. The schedule passed the checker.%n%n",
                solution.withinGap() ? "Solved" : "Stopped short of the gap on",
                problem.units().size(),
                problem.hours(),
                solution.seconds());
        TotalsText.totals(out, solution.totals());
        TotalsText.line(out, "Proven lower bound", TotalsText.money(solution.bound()), "$");
        TotalsText.line(out, "Gap", TotalsText.percent(solution.gap()), "");
        windows.stream()
                .mapToDouble(Window::gap)
                .max()
                .ifPresent(worst -> TotalsText.line(out, "Worst window's gap", TotalsText.percent(worst), ""));
        out.println();
        Results.remarks(problem, solution).forEach(out::println);
        out.println(Terminal.whereResultsAre(folder));
    }
}
