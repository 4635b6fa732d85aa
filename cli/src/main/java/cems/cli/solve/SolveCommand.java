package cems.cli.solve;

import cems.cli.ExitCode;
import cems.cli.cases.CaseFlags;
import cems.cli.results.Provenance;
import cems.cli.rolling.RollingFlags;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Case;
import cems.model.Horizon;
import cems.model.Outcome;
import cems.model.Rolling;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Window;
import cems.study.internal.report.Caps;
import cems.study.internal.results.ResultFolder;
import cems.study.internal.results.Summary;
import cems.study.internal.results.WarmStart;
import cems.study.internal.results.WindowRows;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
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
    private final CaseFlags caseFlags = new CaseFlags();

    @Mixin
    private final SolverFlags solverFlags = new SolverFlags();

    @Mixin
    private final RollingFlags rollingFlags = new RollingFlags();

    @Option(
            names = "--start-from",
            paramLabel = "DIR",
            description = "Begin with the schedule and prices of an earlier result for these units and hours.")
    private @Nullable Path startFrom;

    @Override
    public Integer call() throws IOException {
        CommandSpec command = Objects.requireNonNull(spec);
        PrintWriter err = command.commandLine().getErr();
        SolveOptions options = solverFlags.options();
        Optional<Horizon> horizon = rollingFlags.horizon();
        OutputFolder.check(folder);
        caseFlags.refuseToReplace(ResultFolder.files(folder));
        Case problem = caseFlags.load(err::println);
        if (startFrom != null) {
            options = WarmStart.from(startFrom, problem, options, err::println);
        }
        CompletableFuture<Map<String, Object>> provenance =
                CompletableFuture.supplyAsync(() -> Provenance.of(command, caseFlags.files()));
        ProgressLog progress = new ProgressLog(err);
        try (Interruption interruption = new Interruption(err)) {
            options = options.withStop(interruption);
            RollingResult result = horizon.isPresent()
                    ? Rolling.solve(problem, horizon.get(), options, window -> afterWindow(problem, window, err))
                    : new RollingResult(Solver.solve(problem, options.withProgress(progress)), List.of());
            Map<String, Object> about = new LinkedHashMap<>(Map.of("interrupted", interruption.getAsBoolean()));
            about.putAll(provenance.join());
            ResultFolder.write(folder, problem, result.outcome(), progress.steps(), result.windows(), about);
            return report(
                    result.outcome(),
                    result.windows(),
                    problem,
                    command.commandLine().getOut(),
                    err);
        }
    }

    /** Left to itself, the JVM lets the remains of thirty windows pile up before it collects them. */
    private static void afterWindow(Case problem, Window window, PrintWriter err) {
        err.println(WindowRows.line(problem, window));
        System.gc();
    }

    private int report(Outcome outcome, List<Window> windows, Case problem, PrintWriter out, PrintWriter err) {
        if (!(outcome instanceof Solution solution)) {
            err.println("cems: "
                    + (outcome instanceof Outcome.Infeasible ? "The case is infeasible. " : "No schedule was found. ")
                    + Summary.explanation(outcome));
            return ExitCode.FAILED;
        }
        out.printf(
                Locale.ROOT,
                "%s %d units over %d hours in %.1f s. The schedule passed the checker.%n%n",
                solution.withinGap() ? "Solved" : "Stopped short of the gap on",
                problem.units().size(),
                problem.hours(),
                solution.seconds());
        Figures.totals(out, solution.totals());
        Figures.line(out, "Proven lower bound", Figures.money(solution.bound()), "$");
        Figures.line(out, "Gap", Figures.percent(solution.gap()), "");
        windows.stream()
                .mapToDouble(Window::gap)
                .max()
                .ifPresent(worst -> Figures.line(out, "Worst window's gap", Figures.percent(worst), ""));
        out.println();
        Caps caps = new Caps(problem, solution.totals(), solution.prices());
        caps.sentences().forEach(out::println);
        out.println("Results are in " + folder + ".");
        if (solution.totals().unservedMwh() >= 0.005) {
            err.println("Warning: " + Figures.money(solution.totals().unservedMwh())
                    + " MWh of demand goes unserved. hours.csv says when." + caps.blame());
        }
        return ExitCode.DONE;
    }
}
