package cems.ingest.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    /** A sheet of notes, then the named sheets, each with a title, a header and one row. */
    static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Synthetic");
            for (String name : sheets) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "A title");
                List<String> header = List.of("unit", "day", "mw", "remark");
                header.forEach(column -> sheet.value(2, 1 + header.indexOf(column), column));
                sheet.value(3, 1, name);
                sheet.value(3, 2, LocalDate.of(2017, 3, 4));
                sheet.style(3, 2).format("dd/mm/yyyy").set();
                sheet.value(3, 3, 1.234);
                sheet.style(3, 3).format("0.0 \"MWh\";[Red]-0.0").set();
            }
        }
        return bytes.toByteArray();
    }

    /** The same in the binary format, with the name worked out by a formula. */
    static byte[] binary(boolean from1904, String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            ((DateWindow1904Record) book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                    .setWindowing((short) (from1904 ? 1 : 0));
            book.createSheet("Notes").createRow(0).createCell(0).setCellValue("Synthetic");
            HSSFCellStyle date = book.createCellStyle();
            date.setDataFormat(book.createDataFormat().getFormat("dd/mm/yyyy"));
            for (String name : sheets) {
                HSSFSheet sheet = book.createSheet(name);
                HSSFRow header = sheet.createRow(2);
                List<String> names = List.of("unit", "day", "mw", "remark");
                names.forEach(
                        column -> header.createCell(1 + names.indexOf(column)).setCellValue(column));
                HSSFRow row = sheet.createRow(3);
                row.createCell(1).setCellFormula('"' + name + '"');
                row.getCell(1).setCellValue(name);
                row.createCell(2).setCellValue(from1904 ? 42798 - 1462 : 42798);
                row.getCell(2).setCellStyle(date);
                row.createCell(3).setCellValue(1.234);
            }
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    @Test
    void theBinaryFormatReadsAlike() throws IOException {
        assertEquals(List.of("A 2017-03-04 1.234"), TableTest.read(binary(false, "A"), TableOptions.DEFAULT));
        assertEquals(
                List.of("B 2017-03-04 1.234"),
                TableTest.read(binary(true, "A", "B"), TableOptions.DEFAULT.withSheet("B")));
        assertTrue(refusal(Arrays.copyOf(binary(false, "A"), 1500)).contains("cut-off"));
    }

    @Test
    void aDecimalCommaLeavesTrueNumbersAlone() throws IOException {
        TableOptions comma = TableOptions.DEFAULT.withDecimalMark(TableOptions.DecimalMark.COMMA);
        assertEquals(List.of("A 2017-03-04 1.234"), TableTest.read(workbook("A"), comma));
    }

    @Test
    void sheetsThatMayRepeatAreAllRead() throws IOException {
        List<String> read = new ArrayList<>();
        Tables.forEach(
                "f",
                new ByteArrayInputStream(workbook("A", "B")),
                TableOptions.DEFAULT,
                header -> false,
                Header.naming("mw"),
                table -> read.add(table.sheet()));
        assertEquals(List.of("A", "B"), read);
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(BadInputException.class, () -> TableTest.read(bytes, TableOptions.DEFAULT))
                .getMessage();
    }

    @Test
    void findsTheSheetAndReadsValuesNotTheirFormats() throws IOException {
        assertEquals(List.of("A 2017-03-04 1.234"), TableTest.read(workbook("A"), TableOptions.DEFAULT));
    }

    @Test
    void twoFittingSheetsNeedAChoice() throws IOException {
        assertTrue(refusal(workbook("A", "B")).contains("--sheet"));
        assertEquals(
                List.of("B 2017-03-04 1.234"), TableTest.read(workbook("A", "B"), TableOptions.DEFAULT.withSheet("b")));
    }

    @Test
    void aCutOffOrOverblownWorkbookIsRefused() throws IOException {
        assertTrue(refusal(Arrays.copyOf(workbook("A"), 900)).contains("cut-off"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[2 * Limits.ROW_CHARS]);
        }
        assertTrue(refusal(bytes.toByteArray()).contains("limit"));
    }
}
