package cems.cli.exchange;

import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.model.Case;
import cems.study.Cases;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems export}. */
@Command(
        name = "export",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write a case as a folder or for another tool, and list what its format cannot hold.",
        footer = {
            "",
            "Example:",
            "  cems export --fleet F/fleet.csv --series series.csv --hours 48 --to pglib --out case.json"
        })
public final class ExportCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "case|mps|pglib|pypsa",
            description = "A case folder, the tight MILP for any solver, pglib-uc JSON, or a folder for PyPSA.")
    private Cases.Format format = Cases.Format.MPS;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A file, gzipped if it ends in .gz, or a folder for case and pypsa.")
    private Path target = Path.of("");

    @Mixin
    private final SettingFlags flags = new SettingFlags("CASE");

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        Cases.Exported done = Cases.export(flags.given(), format, target, line.getErr()::println);
        Case problem = done.problem();
        PrintWriter out = line.getOut();
        out.println("Wrote " + problem.units().size() + " units over " + problem.hours() + " hours to " + target + ".");
        out.println(done.losses().isEmpty() ? "The format holds the whole model." : "The format cannot hold:");
        done.losses().forEach(loss -> out.println("  - " + loss));
        return ExitCode.DONE;
    }
}
