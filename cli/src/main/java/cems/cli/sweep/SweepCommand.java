package cems.cli.sweep;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.solve.Interruption;
import cems.cli.terminal.Terminal;
import cems.study.Study;
import cems.study.StudyResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems sweep}. */
@Command(
        name = "sweep",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find what wind's bid does to cost and emissions, and how sure that is.",
        footer = {
            "",
            "Without --gap, it tightens until each effect on cost is known to a tenth, or progress stalls.",
            "Examples:",
            "  cems sweep --case ERCO --from 2017-03-20 --hours 168 --bids=0,-26 --ensemble 20 --out sweep",
            "  cems sweep --study study.toml --engine slurm --time 1:00:00 --out study"
        })
public final class SweepCommand implements Callable<Integer> {

    enum Where {
        LOCAL,
        SLURM
    }

    @Spec
    CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    Path out = Path.of("");

    @Option(
            names = "--study",
            paramLabel = "FILE",
            description = "A TOML file of bids, weeks and mixes. Flags win over it.")
    @Nullable
    Path studyFile;

    @Option(
            names = "--engine",
            paramLabel = "local|slurm",
            description = "Where a study or an ensemble runs. Default: local.")
    Where engine = Where.LOCAL;

    @Option(names = "--jobs", paramLabel = "N", description = "Local runs at once. Default: as many as fill the cores.")
    @Nullable
    Integer jobs;

    @Mixin
    final SettingFlags flags = new SettingFlags("SWEEP", "CASE", "SOLVER", "ROLLING", "SIMULATED_SWEEP", "SLURM");

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter text = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Study study = studyFile == null ? Study.of(flags.given()) : Study.of(studyFile, flags.given());
        study = (engine == Where.SLURM ? study.onSlurm() : study).withLog(err::println);
        StudyResult result = run(jobs == null ? study : study.withJobs(jobs), err);
        result.cases().forEach(label -> SweepText.print(result, label, text));
        // The failures come last, where they cannot scroll away.
        result.warnings().forEach(warning -> err.println("Warning: " + warning));
        List<String> failures = result.failures();
        failures.forEach(failure -> err.println("cems: " + failure));
        if (!failures.isEmpty() && result.runs() > 1) {
            err.println("cems: " + failures.size() + " of " + result.runs()
                    + " runs failed. The same command tries them again.");
        }
        text.println(Terminal.whereResultsAre(out));
        return result.failedOnInput() ? ExitCode.BAD_INPUT : failures.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private StudyResult run(Study study, PrintWriter err) throws IOException, InterruptedException {
        if (study.isResumable()) {
            return study.run(out);
        }
        try (Interruption interruption = new Interruption(err)) {
            return study.withStop(interruption).run(out);
        }
    }
}
