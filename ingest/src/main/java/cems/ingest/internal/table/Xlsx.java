package cems.ingest.internal.table;

import cems.ingest.TableOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A workbook in Excel's zipped format. */
final class Xlsx implements Spreadsheet {
    private final ReadableWorkbook book;
    private final List<Sheet> sheets;
    private final SheetCells cells;

    Xlsx(Path file, TableOptions options) throws IOException {
        book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        sheets = book.getSheets().toList();
        cells = new SheetCells(book.isDate1904(), options);
    }

    @Override
    public List<String> sheetNames() {
        return sheets.stream().map(Sheet::getName).toList();
    }

    @Override
    public Stream<RawRow> rows(int sheet) throws IOException {
        return sheets.get(sheet)
                .openStream()
                .map(row ->
                        new RawRow(row.getRowNum(), row.stream().map(this::text).toList()));
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            boolean date = cell.getType() == CellType.NUMBER
                    && cells.isDate(Objects.requireNonNullElse(cell.getDataFormatId(), 0), cell.getDataFormatString());
            return cells.text(number.doubleValue(), date);
        }
        boolean neverComputed = cell.getFormula() != null && cell.getRawValue() == null;
        return neverComputed ? "=" + cell.getFormula() : cell.getText();
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}
