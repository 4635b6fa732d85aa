package cems.ingest.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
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
