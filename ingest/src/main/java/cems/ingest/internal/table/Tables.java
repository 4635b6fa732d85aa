package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;

/** Opens a file as a table, or as several if it is a workbook. Its first bytes tell the format, never its name. */
public final class Tables {
    /** What is done with each table of a file. */
    @FunctionalInterface
    public interface Reading {
        void read(Table table) throws IOException;
    }

    private Tables() {}

    /**
     * Reads every sheet whose header {@code mayRepeat} accepts, in order. A file without such sheets gives the one table
     * that {@link Table#open} would. The stream and the tables are closed.
     */
    public static void forEach(
            String name,
            InputStream stream,
            TableOptions options,
            Predicate<Header> isHeader,
            Predicate<Header> mayRepeat,
            Reading reading) {
        try (stream) {
            InputStream in = unpacked(stream);
            if (!Sheets.isWorkbook(in)) {
                try (Table table = Table.open(name, in, options, isHeader.or(mayRepeat))) {
                    reading.read(table);
                }
                return;
            }
            try (Sheets sheets = Sheets.open(name, in, options)) {
                List<Integer> chosen = sheets.choose(isHeader, mayRepeat);
                for (int index : chosen) {
                    String sheet = sheets.sheetName(index);
                    String place = chosen.size() == 1 ? name : name + ", sheet " + CellText.quote(sheet);
                    try (Table table =
                            Table.of(place, sheet, sheets.lines(index, () -> {}), options, isHeader.or(mayRepeat))) {
                        reading.read(table);
                    }
                }
            }
        } catch (IOException e) {
            throw RowQueue.unreadable(name, e);
        }
    }

    /** A user's file, or a message if there is none. */
    public static InputStream stream(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name the file in it.");
        }
        if (!Files.exists(file)) {
            throw new BadInputException(file + " does not exist. Check the path.");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes, unpacked if they are gzip, in a stream that supports {@code mark}. */
    public static InputStream unpacked(InputStream stream) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        return Decoding.startsWith(in, "1f8b") ? new BufferedInputStream(new GZIPInputStream(in)) : in;
    }

    /** Says so if the user named a sheet. */
    public static void noteNoWorkbook(String name, TableOptions options) {
        if (options.sheet().isPresent()) {
            options.notices().accept(name + ": --sheet does not apply, since this is no workbook.");
        }
    }

    /** The rows of delimited text. */
    public static Lines text(String name, InputStream in, TableOptions options, Predicate<Header> isHeader)
            throws IOException {
        noteNoWorkbook(name, options);
        return TextLines.open(name, Decoding.reader(name, new BufferedInputStream(in), options), isHeader);
    }

    static Table single(String name, InputStream stream, TableOptions options, Predicate<Header> isHeader)
            throws IOException {
        InputStream in = unpacked(stream);
        if (!Sheets.isWorkbook(in)) {
            return Table.of(name, text(name, in, options, isHeader), options, isHeader);
        }
        Sheets sheets = Sheets.open(name, in, options);
        try {
            int index = sheets.choose(isHeader, header -> false).get(0);
            return Table.of(name, sheets.sheetName(index), sheets.lines(index, sheets), options, isHeader);
        } catch (RuntimeException e) {
            sheets.close();
            throw e;
        }
    }
}
