package cems.cli.study;

import cems.cli.engine.SlurmFlags;
import cems.cli.solve.Interruption;
import cems.cli.study.file.GivenFlags;
import cems.cli.study.file.Scenario;
import cems.cli.study.file.Study;
import cems.cli.sweep.SweepFlags;
import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Renewable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems sweep}. */
@Command(
        name = "sweep",
        sortOptions = false,
        customSynopsis = {
            "cems sweep --fleet FILE --series FILE --bids=LIST --out DIR [FLAGS]",
            "       cems sweep --study FILE --out DIR [--engine local|slurm] [FLAGS]"
        },
        description = "Find what wind's bid does to cost and emissions, and how sure that is.",
        footer = {
            "",
            "Examples:",
            "  cems sweep --fleet fleet.csv --series week.csv --bids=0,-26,-75,-150 --out sweep",
            "  cems sweep --study study.toml --engine slurm --time 1:00:00 --out study"
        })
public final class SweepCommand implements Callable<Integer> {

    enum Engine {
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
            description = "A TOML file that crosses bids with weeks, prices and mixes. Flags win over its keys. The"
                    + " same command resumes it.")
    @Nullable
    Path studyFile;

    @Option(names = "--engine", paramLabel = "local|slurm", description = "Where a study runs. Default: local.")
    Engine engine = Engine.LOCAL;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description =
                    "Runs at once on the local engine. Default: as many as fill the cores, at --threads (1) each.")
    @Nullable
    Integer jobs;

    @Mixin
    SweepFlags sweep = new SweepFlags();

    @Mixin
    SlurmFlags slurm = new SlurmFlags();

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        GivenFlags sweepFlags = GivenFlags.given(line().getParseResult(), new SweepFlags());
        GivenFlags slurmFlags = GivenFlags.given(line().getParseResult(), new SlurmFlags());
        refuseFlagsWithoutEffect(slurmFlags);
        OutputFolder.check(out);
        return studyFile == null ? alone(sweepFlags) : study(Study.read(studyFile, sweepFlags), slurmFlags);
    }

    private void refuseFlagsWithoutEffect(GivenFlags slurmFlags) {
        if (engine == Engine.LOCAL && !slurmFlags.words().isEmpty()) {
            throw new BadInputException(slurmFlags.words().get(0) + " is for Slurm. Add --engine slurm.");
        }
        if (studyFile == null && (engine == Engine.SLURM || jobs != null)) {
            throw new BadInputException("--engine and --jobs share out the runs of a study. Add --study FILE.");
        }
        if (jobs != null && (jobs < 1 || engine == Engine.SLURM)) {
            throw new BadInputException("--jobs is " + jobs + ". It must be 1 or more, and is for the local engine.");
        }
    }

    private int alone(GivenFlags flags) throws IOException {
        sweep.caseFlags().refuseToReplace(ResultFiles.in(out));
        Run run = runsOf(List.of(Scenario.of(flags))).get(0);
        try (Interruption interruption = new Interruption(line().getErr())) {
            Execution execution = new Execution(run, line().getErr()::println, interruption);
            RunRecord record = execution.record();
            return publish(new Gathered("Bid sweep", List.of(record)), draft -> {
                Json.write(draft.resolve(ResultFiles.RECORD), record);
                execution.writeSchedules(draft);
            });
        }
    }

    private int study(Study study, GivenFlags slurmFlags) throws IOException, InterruptedException, ExecutionException {
        List<Run> runs = runsOf(study.scenarios());
        int cores = runs.get(0).flags().options().threads();
        StudyRuns work = new StudyRuns(runs, out, line().getErr()::println);
        List<RunRecord> records;
        if (engine == Engine.SLURM) {
            String[] words = study.slurm().overriddenBy(slurmFlags).words().toArray(String[]::new);
            records = work.onSlurm(CommandLine.populateCommand(new SlurmFlags(), words), cores);
        } else {
            records = work.locally(
                    jobs != null ? jobs : Math.max(1, Runtime.getRuntime().availableProcessors() / cores));
        }
        return publish(new Gathered(study.title(), records), draft -> {});
    }

    /** Refuses now what would fail every run. */
    private static List<Run> runsOf(List<Scenario> scenarios) {
        SweepFlags first = SweepFlags.parse(scenarios.get(0).flags().words());
        first.sweep();
        first.options();
        if (first.sweeps(Renewable.WIND)
                && !scenarios.get(0).flags().values("--wind-bid").isEmpty()) {
            throw new BadInputException(
                    "A sweep sets the wind's bid itself. Leave --wind-bid out, and add it to --bids.");
        }
        return Run.of(scenarios);
    }

    private int publish(Gathered gathered, OutputFile.Content<Path> more) throws IOException {
        ResultFiles.write(out, gathered, more);
        gathered.print(line().getOut(), line().getErr());
        line().getOut().println("Results are in " + out + ".");
        return gathered.exitCode();
    }

    private CommandLine line() {
        return spec.commandLine();
    }
}
