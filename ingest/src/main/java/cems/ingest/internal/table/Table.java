package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DateOrder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as people save it, read once from top to bottom. {@code docs/tables.md} lists what it accepts. */
public final class Table implements Iterable<Row>, AutoCloseable {
    private static final int COLUMNS_SHOWN = 40;

    private final String name;
    private final String sheet;
    private final Consumer<String> notices;
    private final Set<String> missingWords = ConcurrentHashMap.newKeySet();
    private final RowQueue rows;
    private final RawRow headerLine;
    private final Header header;
    private final int namedWidth;
    private final NumberReader numbers;
    private final DateReader dates;

    private Table(String name, String sheet, RowQueue rows, TableOptions options, Predicate<Header> isHeader) {
        this.name = name;
        this.sheet = sheet;
        this.notices = options.notices();
        this.rows = rows;
        this.headerLine = rows.skipToHeader(isHeader);
        this.header = new Header(headerLine.cells());
        this.namedWidth = header.columns().stream()
                .mapToInt(column -> column.index() + 1)
                .max()
                .orElse(0);
        this.numbers = new NumberReader(rows, options.decimalMark().orElse(null));
        this.dates = new DateReader(rows, options.dateOrder().orElse(null));
    }

    /**
     * Opens a file. Rows above the first that {@code isHeader} accepts are a title. If it accepts none, the likeliest
     * row is taken for the header, and {@link #require} says what that lacks.
     */
    public static Table open(Path file, TableOptions options, Predicate<Header> isHeader) {
        return open(file.toString(), Tables.stream(file), options, isHeader);
    }

    /** The same for a stream, which the table closes. Messages call it {@code name}. */
    public static Table open(String name, InputStream in, TableOptions options, Predicate<Header> isHeader) {
        try {
            return Tables.single(name, in, options, isHeader);
        } catch (IOException e) {
            throw closing(in, RowQueue.unreadable(name, e));
        } catch (RuntimeException e) {
            throw closing(in, e);
        }
    }

    /** The same for the rows of another format, which the table closes. */
    public static Table of(String name, Lines lines, TableOptions options, Predicate<Header> isHeader) {
        return of(name, "", lines, options, isHeader);
    }

    static Table of(String name, String sheet, Lines lines, TableOptions options, Predicate<Header> isHeader) {
        try {
            return new Table(name, sheet, new RowQueue(name, lines), options, isHeader);
        } catch (RuntimeException e) {
            throw closing(lines, e);
        }
    }

    private static RuntimeException closing(AutoCloseable opened, RuntimeException failure) {
        try {
            opened.close();
        } catch (Exception e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    public String name() {
        return name;
    }

    /** The name of the workbook's sheet, and empty for any other file. */
    public String sheet() {
        return sheet;
    }

    /** The text of the rows above the header. */
    public String title() {
        return rows.title();
    }

    public Header header() {
        return header;
    }

    public List<Column> columns() {
        return header.columns();
    }

    /** The column with one of these names. Two that fit equally well are an error. */
    public Optional<Column> find(String... names) {
        List<Column> found = header.matches(names);
        if (found.size() > 1) {
            throw badHeader(
                    "two columns are named " + CellText.quote(found.get(0).name()), "Remove or rename one");
        }
        return found.stream().findFirst();
    }

    public Column require(String... names) {
        return find(names)
                .orElseThrow(() -> badHeader(
                        "there is no column " + CellText.quote(names[0]) + " among " + columnNames(),
                        "Add it, or rename the column that holds it"));
    }

    /** The column names, for a message. */
    public String columnNames() {
        return columns().stream()
                .limit(COLUMNS_SHOWN)
                .map(column -> CellText.quote(column.name()))
                .collect(Collectors.joining(", ", "", columns().size() > COLUMNS_SHOWN ? " and more" : ""));
    }

    public BadInputException badHeader(String problem, String fix) {
        return BadInputException.at(name, headerLine.number(), problem, fix);
    }

    /** Gives the order that the layout's publisher uses, for when neither the user nor any cell settles it. */
    public void fallBackOn(DateOrder order) {
        dates.fallBackOn(order);
    }

    /** The rows not yet read. Blank rows are left out, as are repeats of the header in files that were joined. */
    @Override
    public Iterator<Row> iterator() {
        return Stream.generate(rows::next)
                .takeWhile(Objects::nonNull)
                .filter(line -> !line.cells().equals(headerLine.cells()))
                .map(line -> new Row(this, line, misshapen(line)))
                .iterator();
    }

    /** Reads to the end, and returns the rows to keep. Their cells can be read in any order, and after closing. */
    public List<Row> readAll(Predicate<Row> keep) {
        List<Row> kept = new ArrayList<>();
        for (Row row : this) {
            if (keep.test(row)) {
                kept.add(row);
            }
        }
        rows.keepAsEvidence(kept.stream().map(Row::source).toList());
        return kept;
    }

    private @Nullable BadInputException misshapen(RawRow line) {
        int count = line.cells().size();
        boolean tooFew = count < namedWidth && !rows.omitsBlankCells();
        if (!tooFew && line.isBlankFrom(headerLine.cells().size())) {
            return null;
        }
        return BadInputException.at(
                name,
                line.number(),
                "the row " + CellText.quote(String.join(",", line.cells())) + " has " + count
                        + " fields, and the header " + namedWidth,
                tooFew
                        ? "Give every column a cell, even a blank one, and check that the file is not cut off"
                        : "Put quotes around a cell that holds the separator");
    }

    /** Says once for each word that it is read as blank. */
    void noteMissing(String word, Row row, Column column) {
        if (missingWords.add(word)) {
            notices.accept(name + ": " + CellText.quote(word) + " is read as blank, first on line " + row.line()
                    + " under " + CellText.quote(column.name()) + ".");
        }
    }

    NumberReader numbers() {
        return numbers;
    }

    DateReader dates() {
        return dates;
    }

    @Override
    public void close() {
        try {
            rows.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
