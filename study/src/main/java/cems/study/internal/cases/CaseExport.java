package cems.study.internal.cases;

import cems.ingest.BadInputException;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.OutputFolder;
import cems.model.Case;
import cems.model.Mps;
import cems.study.Cases.Format;
import cems.study.Settings;
import cems.study.internal.exchange.Losses;
import cems.study.internal.exchange.PglibWriter;
import cems.study.internal.exchange.PypsaWriter;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** One export. Its methods return what the format cannot hold. */
public final class CaseExport {
    /** How our own files begin. The benchmark's are laid out otherwise. */
    private static final String OUR_FILES = "NAME cems FREE\n|\\{\n  \"time_periods\": \\d+,\n  \"demand\": \\[ ";

    private final Format format;
    private final Path target;

    /** Fails at once if the target could not be written, or would replace an input. */
    public CaseExport(Format format, Path target, List<Path> inputs) throws IOException {
        this.format = format;
        this.target = target;
        switch (format) {
            case CASE -> OutputFolder.check(target, CaseWriter.NAMES, inputs);
            case PYPSA -> OutputFolder.check(target, PypsaWriter.FILES, inputs);
            default -> OutputFile.check(target, OUR_FILES, inputs);
        }
    }

    /** Writes a case that {@code source} has read. */
    public List<String> write(Case problem, CaseReader source) throws IOException {
        return format == Format.CASE ? folder(new CaseCopy(source)::fill) : write(problem);
    }

    public List<String> write(Case problem) throws IOException {
        return switch (format) {
            case CASE -> folder(new CaseWriter(problem)::fill);
            case MPS -> {
                file(out -> Mps.write(problem, out));
                yield List.of();
            }
            case PGLIB -> {
                file(out -> PglibWriter.write(problem, out));
                yield Losses.ofPglib(problem);
            }
            case PYPSA -> {
                OutputFolder.write(target, PypsaWriter.FILES, draft -> PypsaWriter.write(problem, draft));
                yield Losses.ofPypsa(problem);
            }
        };
    }

    /** A case folder loses nothing: it is refused unless it can be read back. */
    private List<String> folder(OutputFile.Content<Path> content) throws IOException {
        OutputFolder.write(target, CaseWriter.NAMES, draft -> {
            try {
                content.writeTo(draft);
                new CaseReader(Settings.NONE.with("case", draft)).read(notice -> {});
            } catch (BadInputException | IllegalArgumentException e) {
                String reason = String.valueOf(e.getMessage()).replace(draft + File.separator, "");
                throw new BadInputException("A case folder cannot hold this case: " + reason, e);
            }
        });
        return List.of();
    }

    private void file(OutputFile.Content<Writer> content) throws IOException {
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
