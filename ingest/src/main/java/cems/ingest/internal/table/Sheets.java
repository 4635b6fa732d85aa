package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An open workbook, whose sheets are chosen by their headers unless the user names one. */
final class Sheets implements Closeable {
    private final String name;
    private final Path copy;
    private final Spreadsheet book;
    private final TableOptions options;
    private final Map<Integer, List<RawRow>> tops = new HashMap<>();

    private Sheets(String name, Path copy, Spreadsheet book, TableOptions options) {
        this.name = name;
        this.copy = copy;
        this.book = book;
        this.options = options;
    }

    /** Whether a stream that supports {@code mark} begins as a workbook does. */
    static boolean isWorkbook(InputStream in) throws IOException {
        return isXlsx(in) || Decoding.startsWith(in, "d0cf11e0");
    }

    private static boolean isXlsx(InputStream in) throws IOException {
        return Decoding.startsWith(in, "504b0304");
    }

    static Sheets open(String name, InputStream in, TableOptions options) throws IOException {
        if (options.encoding().isPresent()) {
            options.notices().accept(name + ": --encoding does not apply to a workbook.");
        }
        boolean xlsx = isXlsx(in);
        Path copy = Files.createTempFile("cems", ".workbook");
        try {
            WorkbookFile.copyChecked(name, in, copy, xlsx);
            return new Sheets(name, copy, xlsx ? new Xlsx(copy, options) : new Xls(name, copy, options), options);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw damaged(name, e);
        }
    }

    private static BadInputException damaged(String name, Exception e) {
        return e instanceof BadInputException bad
                ? bad
                : new BadInputException(name + " is a damaged or cut-off workbook. Save it again, as xlsx or CSV.", e);
    }

    /** The user's sheet, else all with a header that {@code mayRepeat}, else the one that {@code isHeader} finds. */
    List<Integer> choose(Predicate<Header> isHeader, Predicate<Header> mayRepeat) {
        List<String> names = book.sheetNames();
        String wanted = options.sheet().orElse(null);
        if (names.size() == 1) {
            if (wanted != null && !wanted.equalsIgnoreCase(names.get(0))) {
                options.notices()
                        .accept(name + ": --sheet does not apply, since its only sheet is "
                                + CellText.quote(names.get(0)) + ".");
            }
            return List.of(0);
        }
        List<Integer> repeating = wanted == null ? where(sheet -> hasHeader(sheet, mayRepeat)) : List.of();
        if (!repeating.isEmpty()) {
            return repeating;
        }
        List<Integer> fitting =
                where(sheet -> wanted == null ? hasHeader(sheet, isHeader) : wanted.equalsIgnoreCase(names.get(sheet)));
        if (fitting.size() > 1 || (fitting.isEmpty() && wanted != null)) {
            throw new BadInputException(name + " has the sheets "
                    + String.join(", ", names.stream().map(CellText::quote).toList())
                    + ". Choose one with --sheet NAME.");
        }
        return fitting.isEmpty() ? List.of(likeliest(isHeader)) : fitting;
    }

    /** The sheet about which to complain: one whose header lies too far down, else the first. */
    private int likeliest(Predicate<Header> isHeader) {
        return where(sheet -> top(sheet, Limits.LOW_HEADER_ROWS).stream().anyMatch(line -> line.isHeader(isHeader)))
                .stream()
                .findFirst()
                .orElse(0);
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, book.sheetNames().size()).filter(test).boxed().toList();
    }

    private boolean hasHeader(int sheet, Predicate<Header> isHeader) {
        return tops.computeIfAbsent(sheet, any -> top(sheet, Limits.HEADER_ROWS)).stream()
                .anyMatch(line -> line.isHeader(isHeader));
    }

    private List<RawRow> top(int sheet, int count) {
        try (Stream<RawRow> rows = book.rows(sheet)) {
            return rows.filter(line -> !line.isBlankFrom(0)).limit(count).toList();
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    String sheetName(int sheet) {
        return book.sheetNames().get(sheet);
    }

    /** A sheet's rows. Closing them closes {@code alsoClose}. */
    Lines lines(int sheet, Closeable alsoClose) {
        try {
            return new SheetLines(name, book.rows(sheet), alsoClose);
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            book.close();
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private record SheetLines(String name, Stream<RawRow> rows, Iterator<RawRow> rest, Closeable alsoClose)
            implements Lines {
        SheetLines(String name, Stream<RawRow> rows, Closeable alsoClose) {
            this(name, rows, rows.iterator(), alsoClose);
        }

        @Override
        public @Nullable RawRow next() {
            try {
                return rest.hasNext() ? rest.next() : null;
            } catch (RuntimeException e) {
                throw damaged(name, e);
            }
        }

        @Override
        public boolean omitsBlankCells() {
            return true;
        }

        @Override
        public void close() throws IOException {
            try (alsoClose) {
                rows.close();
            }
        }
    }
}
