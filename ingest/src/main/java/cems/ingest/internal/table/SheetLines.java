package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of the one sheet of an xlsx workbook that has the header. */
final class SheetLines implements Lines {
    private final String name;
    private final Path copy;
    private @Nullable ReadableWorkbook workbook;
    private Iterator<Line> lines = Collections.emptyIterator();

    private SheetLines(String name, Path copy) {
        this.name = name;
        this.copy = copy;
    }

    static SheetLines open(String name, InputStream in, TableOptions options, Predicate<Header> isHeader)
            throws IOException {
        SheetLines sheet = new SheetLines(name, Files.createTempFile("cems", ".xlsx"));
        try {
            WorkbookFile.copyChecked(name, in, sheet.copy);
            sheet.start(options, isHeader);
            return sheet;
        } catch (IOException | RuntimeException e) {
            sheet.close();
            throw sheet.damaged(e);
        }
    }

    private void start(TableOptions options, Predicate<Header> isHeader) throws IOException {
        ReadableWorkbook book = new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true));
        workbook = book;
        List<Sheet> all = book.getSheets().toList();
        List<Sheet> fitting = all.stream()
                .filter(sheet -> all.size() == 1
                        || options.sheet()
                                .map(sheet.getName()::equalsIgnoreCase)
                                .orElseGet(() -> fits(sheet, isHeader)))
                .toList();
        if (fitting.size() > 1 || (fitting.isEmpty() && options.sheet().isPresent())) {
            List<String> names =
                    all.stream().map(sheet -> CellText.quote(sheet.getName())).toList();
            throw new BadInputException(
                    name + " has the sheets " + String.join(", ", names) + ". Choose one with --sheet NAME.");
        }
        lines = linesOf(fitting.isEmpty() ? all.get(0) : fitting.get(0)).iterator();
    }

    private boolean fits(Sheet sheet, Predicate<Header> isHeader) {
        try (Stream<Line> top = linesOf(sheet)) {
            return top.limit(Limits.HEADER_ROWS).anyMatch(line -> line.isHeader(isHeader));
        }
    }

    private Stream<Line> linesOf(Sheet sheet) {
        try {
            return sheet.openStream()
                    .map(row -> new Line(
                            row.getRowNum(), row.stream().map(SheetCells::text).toList()));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** The workbook library reports damage with exceptions of every kind. */
    private BadInputException damaged(Exception e) {
        return e instanceof BadInputException bad
                ? bad
                : new BadInputException(name + " is a damaged or cut-off workbook. Save it again, as xlsx or CSV.", e);
    }

    @Override
    public @Nullable Line next() {
        try {
            return lines.hasNext() ? lines.next() : null;
        } catch (RuntimeException e) {
            throw damaged(e);
        }
    }

    @Override
    public boolean omitsBlankCells() {
        return true;
    }

    @Override
    public boolean impliesDecimalPoint() {
        return true;
    }

    @Override
    public void close() throws IOException {
        try {
            if (workbook != null) {
                workbook.close();
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
