package cems.ingest.internal.formats;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DecimalMark;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.layout.Smoke;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Table;
import cems.ingest.internal.table.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Opens a file as a table, by what its first bytes show it to be. */
public final class Formats {
    private static final int START_LENGTH = 1024;

    /** The signatures of tar, 7z, rar, xz and bzip2. */
    private static final Pattern OTHER_ARCHIVE =
            Pattern.compile("(?s).{257}ustar[\\x00 ]|7z\\xBC\\xAF|Rar!\\x1A|\\xFD7zXZ|BZh\\d1AY");

    private static final Pattern JSON =
            Pattern.compile("[\\s\\x00\u00EF\u00BB\u00BF\u00FE\u00FF]*+(\\{|\\[[\\s\\x00]*+[{\\]])");

    private Formats() {}

    /** Reads the file's one table, or every sheet of a workbook whose header {@code mayRepeat}. */
    public static void forEach(
            Input input,
            Path scratch,
            TableOptions options,
            Predicate<Header> isHeader,
            Predicate<Header> mayRepeat,
            Tables.Reading reading)
            throws IOException {
        Optional<Table> records = openRecords(input, scratch, options, isHeader.or(mayRepeat));
        if (records.isEmpty()) {
            Tables.forEach(input.name(), input.open(), options, isHeader, mayRepeat, reading);
            return;
        }
        try (Table table = records.get()) {
            reading.read(table);
        }
    }

    private static Optional<Table> openRecords(
            Input input, Path scratch, TableOptions options, Predicate<Header> isHeader) throws IOException {
        String start = input.start(START_LENGTH);
        if (OTHER_ARCHIVE.matcher(start).lookingAt()) {
            throw new BadInputException(
                    input.name() + " is an archive that is neither zip nor gzip. Unpack it, and give the folder.");
        } else if (start.startsWith("PAR1")) {
            ParquetLines lines = ParquetLines.open(input.name(), input.onDisk(scratch));
            return Optional.of(Table.of(
                    input.name() + " (its rows counted as lines)", lines, typed(input, options, false), isHeader));
        } else if (JSON.matcher(start).lookingAt()) {
            JsonLines lines = JsonLines.open(input, options);
            String name = input.name() + (lines.countsRecords() ? " (its records counted as lines)" : "");
            return Optional.of(Table.of(name, lines, typed(input, options, true), isHeader));
        } else if (Smoke.begins(start)) {
            return Optional.of(Smoke.open(input.name(), input.open(), options));
        }
        return Optional.empty();
    }

    /** The options for a format whose numbers are numbers, with a notice for each that does not apply to it. */
    private static TableOptions typed(Input input, TableOptions options, boolean text) {
        Tables.noteNoWorkbook(input.name(), options);
        if (options.decimalMark().equals(Optional.of(DecimalMark.COMMA))) {
            options.notices().accept(input.name() + ": --decimal does not apply to JSON or Parquet.");
        }
        if (options.encoding().isPresent() && !text) {
            options.notices().accept(input.name() + ": --encoding does not apply to Parquet.");
        }
        return options.withDecimalMark(DecimalMark.POINT);
    }
}
