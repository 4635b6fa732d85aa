package cems.study.internal.page;

import cems.ingest.internal.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A table with a row for each item. It sorts by any column, and a long one can be searched. */
public final class Grid<T> {
    private static final int LONG_ROWS = 25;

    record Heading(String text, String style) {}

    record Cell(
            String text,
            String style,
            @Nullable Double number,
            @Nullable String link) {}

    record Row(List<Cell> cells) {}

    record View(
            String id,
            List<Heading> headings,
            List<Row> rows,
            @Nullable Row total,
            boolean search,
            boolean tall) {
        void writeCsv(Path file) throws IOException {
            String[] header = headings.stream().map(Heading::text).toArray(String[]::new);
            try (CsvWriter csv = CsvWriter.create(file, header)) {
                for (Row row : rows) {
                    csv.row(row.cells().stream()
                            .map(cell -> cell.number() == null ? cell.text() : Figures.cell(cell.number()))
                            .toArray());
                }
            }
        }
    }

    private final String id;
    private final List<T> items;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Function<T, Cell>> columns = new ArrayList<>();
    private @Nullable T total;
    private boolean search;

    /** A table without columns. Its id is unique in its page. */
    public Grid(String id, List<T> items) {
        this.id = id;
        this.items = items;
        this.search = items.size() > LONG_ROWS;
    }

    /** Adds a column of names, kept on one line. */
    public Grid<T> text(String heading, Function<T, String> text) {
        return column(heading, "name", item -> new Cell(text.apply(item), "name", null, null));
    }

    /** Adds a column of sentences, which wrap. */
    public Grid<T> prose(String heading, Function<T, String> text) {
        return column(heading, "prose", item -> new Cell(text.apply(item), "prose", null, null));
    }

    /** Adds a column of links to relative addresses. An empty address leaves plain text. */
    public Grid<T> link(String heading, Function<T, String> text, Function<T, String> address) {
        return column(heading, "name", item -> {
            String target = address.apply(item);
            return new Cell(text.apply(item), "name", null, target.isEmpty() ? null : target);
        });
    }

    /** Adds a column of numbers. NaN is a dash, and sorts last. */
    public Grid<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
        return number(heading, number -> Figures.fixed(number, decimals), value);
    }

    /** Adds a column of numbers in a format such as {@link Figures#brief}. */
    public Grid<T> number(String heading, DoubleFunction<String> format, ToDoubleFunction<T> value) {
        return column(heading, "number", item -> {
            double number = value.applyAsDouble(item);
            return new Cell(format.apply(number), "number", number, null);
        });
    }

    /** Ends with a row that sorting and searching leave in place. */
    public Grid<T> total(T item) {
        total = item;
        return this;
    }

    /** Offers a search even if the table is short. */
    public Grid<T> searchable() {
        search = true;
        return this;
    }

    View view() {
        List<Row> rows = new ArrayList<>();
        for (T item : items) {
            rows.add(row(item));
        }
        return new View(id, headings, rows, total == null ? null : row(total), search, rows.size() > LONG_ROWS);
    }

    private Row row(T item) {
        List<Cell> cells = new ArrayList<>();
        for (Function<T, Cell> column : columns) {
            cells.add(column.apply(item));
        }
        return new Row(cells);
    }

    private Grid<T> column(String heading, String style, Function<T, Cell> cell) {
        headings.add(new Heading(heading, style));
        columns.add(cell);
        return this;
    }
}
