package cems.cli.solve;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.terminal.Terminal;
import cems.model.Case;
import cems.model.Outcome;
import cems.model.RollingResult;
import cems.model.Solution;
import cems.model.Totals;
import cems.model.Window;
import cems.study.Results;
import cems.study.SimulationJob;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems simulate}. */
@Command(
        name = "simulate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Commit each day on a forecast, then dispatch each hour on what happens.",
        footer = {
            "",
            "Example:",
            "  cems simulate --case G --from 2017-03-20 --hours 168 --wind-bid -26 \\",
            "      --demand-error 0.03 --wind-error 0.2 --out S"
        })
public final class SimulateCommand implements Callable<Integer> {
    /** So many days of a long run pass between lines of progress. */
    private static final int WEEK = 7;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    private Path folder = Path.of("");

    @Mixin
    private final SettingFlags flags = new SettingFlags("CASE", "SIMULATION", "SOLVER", "no_comparison");

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        PrintWriter err = line.getErr();
        SimulationJob job = new SimulationJob(flags.given(), folder, err::println);
        Case problem = job.problem();
        SimulationJob.Result result;
        try (Interruption interruption = new Interruption(err)) {
            result = job.run(
                    progress("Simulated", problem, err), progress("Perfect foresight:", problem, err), interruption);
        }
        List<String> warnings = warnings(problem, result.simulation().outcome());
        if (!(result.simulation().outcome() instanceof Solution solution)) {
            err.println("cems: " + String.join(" ", warnings));
            return ExitCode.FAILED;
        }
        report(problem, solution, result, line.getOut());
        warnings.forEach(warning -> err.println("Warning: " + warning));
        result.perfectForesight()
                .filter(outcome -> !(outcome instanceof Solution))
                .ifPresent(outcome -> err.println(
                        "Warning: there is nothing to compare with. " + String.join(" ", warnings(problem, outcome))));
        return ExitCode.DONE;
    }

    private static List<String> warnings(Case problem, Outcome outcome) {
        return Results.warnings(problem, new RollingResult(outcome, List.of()));
    }

    /** Left to itself, the JVM lets the remains of many days pile up before it collects them. */
    private static Consumer<Window> progress(String stage, Case problem, PrintWriter err) {
        int step = problem.hours() > 5 * 24 * WEEK ? 24 * WEEK : 24;
        return day -> {
            int done = day.fromHour() + day.hours();
            if (done / step > day.fromHour() / step || done == problem.hours()) {
                err.printf(Locale.ROOT, "%s %,d of %,d hours%n", stage, done, problem.hours());
                System.gc();
            }
        };
    }

    private void report(Case problem, Solution solution, SimulationJob.Result result, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "Simulated %d units, %d of them quick, over %d hours in %.1f s. What happened passed the checker.%n%n",
                problem.units().size(),
                result.simulation().quickUnits(),
                problem.hours(),
                solution.seconds());
        Totals real = solution.totals();
        TotalsText.totals(out, real);
        if (result.perfectForesight().orElse(null) instanceof Solution foreseen) {
            Totals best = foreseen.totals();
            out.printf("%nAgainst perfect foresight%n");
            change(out, "Objective", real.objective(), best.objective(), "$");
            change(out, "Resource cost", real.resourceCost(), best.resourceCost(), "$");
            change(out, "Curtailed", real.curtailedMwh(), best.curtailedMwh(), "MWh");
            change(out, "Unserved", real.unservedMwh(), best.unservedMwh(), "MWh");
            change(out, "CO2", real.emissions().co2Ton(), best.emissions().co2Ton(), "short tons");
        }
        out.println();
        if (!solution.withinGap()) {
            out.println("At least one solve stopped short of the gap. windows.csv has each day's.");
        }
        Results.remarks(problem, solution).forEach(out::println);
        out.println(Terminal.whereResultsAre(folder));
    }

    private static void change(PrintWriter out, String name, double real, double foreseen, String unit) {
        double change = Math.rint(100 * (real - foreseen)) / 100 + 0.0;
        TotalsText.line(
                out,
                "  " + name,
                String.format(Locale.ROOT, "%+,.2f", change),
                foreseen >= 0.005 ? unit + String.format(Locale.ROOT, " (%+.2f%%)", 100 * change / foreseen) : unit);
    }
}
