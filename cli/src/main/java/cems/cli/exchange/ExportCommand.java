package cems.cli.exchange;

import cems.cli.ExitCode;
import cems.cli.cases.CaseFlags;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Case;
import cems.model.internal.mps.MpsWriter;
import cems.study.internal.exchange.Losses;
import cems.study.internal.exchange.PglibWriter;
import cems.study.internal.exchange.PypsaWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.zip.GZIPOutputStream;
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
        description = "Write a case for another tool, and list what its format cannot hold.",
        footer = {
            "",
            "Example:",
            "  cems export --fleet F/fleet.csv --series series.csv --hours 48 --to pglib --out case.json"
        })
public final class ExportCommand implements Callable<Integer> {
    enum Format {
        MPS,
        PGLIB,
        PYPSA
    }

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "mps|pglib|pypsa",
            description = "The tight MILP for any solver, pglib-uc JSON, or a PyPSA CSV folder.")
    private Format format = Format.MPS;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A file, gzipped if it ends in .gz, or a folder for pypsa.")
    private Path target = Path.of("");

    @Mixin
    private final CaseFlags caseFlags = new CaseFlags();

    @Override
    public Integer call() throws IOException {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        caseFlags.refuseToReplace(
                format == Format.PYPSA
                        ? PypsaWriter.FILES.stream().map(target::resolve).toList()
                        : List.of(target));
        Case problem = caseFlags.load(line.getErr()::println);
        List<String> losses = switch (format) {
            case MPS -> {
                writeFile(out -> MpsWriter.write(problem, out));
                yield List.of();
            }
            case PGLIB -> {
                writeFile(out -> PglibWriter.write(problem, out));
                yield Losses.ofPglib(problem);
            }
            case PYPSA -> {
                OutputFolder.write(
                        target, draft -> PypsaWriter.write(problem, draft), PypsaWriter.FILES.toArray(String[]::new));
                yield Losses.ofPypsa(problem);
            }
        };
        PrintWriter out = line.getOut();
        out.println("Wrote " + problem.units().size() + " units over " + problem.hours() + " hours to " + target + ".");
        out.println(losses.isEmpty() ? "The format holds the whole model." : "The format cannot hold:");
        losses.forEach(loss -> out.println("  - " + loss));
        return ExitCode.DONE;
    }

    private void writeFile(OutputFile.Content<Writer> content) throws IOException {
        OutputFile.write(target, draft -> {
            try (OutputStream file = Files.newOutputStream(draft);
                    Writer out = new BufferedWriter(new OutputStreamWriter(
                            target.toString().endsWith(".gz") ? new GZIPOutputStream(file) : file,
                            StandardCharsets.UTF_8))) {
                content.writeTo(out);
            }
        });
    }
}
