package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text. The delimiter is the one under which the header is recognised. */
final class TextLines implements Lines {
    private static final char[] DELIMITERS = {',', ';', '\t', '|'};
    private static final int SAMPLE_CHARS = 1 << 16;

    private final String name;
    private final char delimiter;
    private final RowLengthGuard guard;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    private TextLines(String name, Reader reader, char delimiter) throws IOException {
        this.name = name;
        this.delimiter = delimiter;
        this.guard = new RowLengthGuard(name, reader);
        this.parser = format(delimiter).get().parse(guard);
        this.records = parser.iterator();
    }

    static TextLines open(String name, Reader decoded, Predicate<Header> isHeader) throws IOException {
        Reader reader = new BufferedReader(decoded, SAMPLE_CHARS);
        String sample;
        try {
            sample = sample(reader);
        } catch (CharacterCodingException e) {
            throw undecodable(name, e);
        }
        if (sample.chars().limit(200).filter(c -> c < '\t').count() > 8) {
            throw new BadInputException(name + " is not a text file. Give a CSV file or a workbook.");
        }
        char best = ',';
        int bestScore = 0;
        for (int rows : new int[] {Limits.HEADER_ROWS, Limits.LOW_HEADER_ROWS}) {
            boolean recognised = bestScore >= SAMPLE_CHARS;
            for (int i = 0; i < DELIMITERS.length && !recognised; i++) {
                int score = score(sample, DELIMITERS[i], isHeader, rows);
                if (score > bestScore) {
                    best = DELIMITERS[i];
                    bestScore = score;
                }
            }
        }
        return new TextLines(name, reader, best);
    }

    private static String sample(Reader reader) throws IOException {
        char[] chars = new char[SAMPLE_CHARS];
        reader.mark(SAMPLE_CHARS + 1);
        int length = 0;
        int read = 0;
        while (read >= 0 && length < chars.length) {
            read = reader.read(chars, length, chars.length - length);
            length += Math.max(read, 0);
        }
        reader.reset();
        return new String(chars, 0, length);
    }

    /** A recognised header outscores any other row, and then more columns outscore fewer. */
    private static int score(String sample, char delimiter, Predicate<Header> isHeader, int rows) throws IOException {
        CSVFormat lenient =
                format(delimiter).setLenientEof(true).setTrailingData(true).get();
        int firstWidth = 0;
        try (CSVParser trial = CSVParser.parse(sample, lenient)) {
            for (CSVRecord record : trial) {
                RawRow line = new RawRow(record.getRecordNumber(), record.toList());
                if (line.number() > rows) {
                    break;
                }
                if (line.isHeader(isHeader)) {
                    return SAMPLE_CHARS + line.filledCells();
                }
                if (firstWidth < 2) {
                    firstWidth = line.filledCells();
                }
            }
        }
        return firstWidth;
    }

    private static CSVFormat.Builder format(char delimiter) {
        return CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true);
    }

    private static BadInputException undecodable(String place, Exception cause) {
        return new BadInputException(
                place + ": the text is in another encoding than expected. Save it as CSV UTF-8, or name its encoding,"
                        + " as in --encoding windows-1251.",
                cause);
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        long number = parser.getCurrentLineNumber() + 1;
        guard.startRow(number);
        try {
            return records.hasNext()
                    ? new RawRow(number, Arrays.asList(records.next().values()))
                    : null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw undecodable(name + ", after line " + number, e);
            }
            if (e.getCause() instanceof CSVException) {
                throw BadInputException.at(
                        name,
                        number,
                        "a quote is not closed, or text follows a closing quote",
                        "Write a quote inside a cell as \"\", and check that the file is not cut off");
            }
            throw e.getCause();
        }
    }

    @Override
    public boolean omitsBlankCells() {
        return false;
    }

    @Override
    public boolean impliesDecimalPoint() {
        return delimiter == ',';
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
