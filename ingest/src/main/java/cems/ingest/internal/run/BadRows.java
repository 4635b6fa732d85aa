package cems.ingest.internal.run;

import cems.ingest.BadInputException;
import cems.ingest.Rejection;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.merge.MergeCounts;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.table.CsvWriter;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The bad rows of one file. The first stops the run, unless they are skipped: then they wait in a scratch file. */
final class BadRows implements Closeable {
    private static final List<String> HEADER = List.of("file", "line", "reason", "message", "row");

    private final boolean skip;
    private final Path scratch;
    private final Map<Rejection, Long> counts = new EnumMap<>(Rejection.class);
    private @Nullable Path file;
    private @Nullable CsvWriter out;

    BadRows(IngestSettings settings, Path scratch) {
        this.skip = settings.badRowsFile().isPresent();
        this.scratch = scratch;
    }

    void add(String source, long line, BadRow bad, List<String> cells) throws IOException {
        String message = String.valueOf(bad.getMessage());
        if (!skip) {
            throw new BadInputException(message + " To set such rows aside, add --skip-bad-rows.", bad.problem());
        }
        if (out == null) {
            file = Files.createTempFile(scratch, "bad-rows", "");
            out = CsvWriter.create(file, HEADER);
        }
        out.row(source, line, bad.reason().label(), message, CSVFormat.RFC4180.format(cells.toArray()));
        counts.merge(bad.reason(), 1L, Long::sum);
    }

    void add(MergeCounts.Conflict conflict) throws IOException {
        SpooledFile source = conflict.file();
        BadInputException problem = BadInputException.at(
                source.name(),
                source.line(conflict.second()),
                "unit " + conflict.unit() + " has other values for " + conflict.hour() + " on line "
                        + source.line(conflict.first()),
                "Remove one of the two rows, and check that the hours are in standard time");
        add(
                source.name(),
                source.line(conflict.second()),
                new BadRow(Rejection.CONFLICTING_DUPLICATE, problem),
                List.of());
    }

    /** Fails before any work if the user's file for bad rows is an input, or is not a list of ours. */
    static void checkTarget(IngestSettings settings, List<Path> inputs) throws IOException {
        if (settings.badRowsFile().isPresent()) {
            OutputFile.check(settings.badRowsFile().get(), String.join(",", HEADER) + "\r?\n", inputs);
        }
    }

    /** Writes the rows of several files to the user's file, if there are any, and counts them by reason. */
    static Map<Rejection, Long> gather(List<BadRows> parts, IngestSettings settings) throws IOException {
        Map<Rejection, Long> total = new EnumMap<>(Rejection.class);
        parts.forEach(part -> part.counts.forEach((reason, count) -> total.merge(reason, count, Long::sum)));
        if (!total.isEmpty()) {
            OutputFile.writeText(settings.badRowsFile().orElseThrow(), writer -> {
                new CsvWriter(writer, HEADER).flush();
                for (BadRows part : parts) {
                    part.copyRows(writer);
                }
            });
        }
        return total;
    }

    private void copyRows(Writer writer) throws IOException {
        if (file != null) {
            try (BufferedReader in = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
                in.readLine();
                in.transferTo(writer);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
