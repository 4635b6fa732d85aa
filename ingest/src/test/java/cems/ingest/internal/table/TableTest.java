package cems.ingest.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DateOrder;
import cems.ingest.TableOptions.DecimalMark;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String CLEAN = "unit,day,mw\nPeña,2017-03-04,1234\nB,2017-03-20,-0.5\n";
    private static final List<String> ROWS = List.of("Peña 2017-03-04 1234.0", "B 2017-03-20 -0.5");

    static Table open(byte[] bytes, TableOptions options) {
        return Table.open("f.csv", new ByteArrayInputStream(bytes), options, Header.naming("unit", "mw"));
    }

    static List<String> read(byte[] bytes, TableOptions options) {
        List<String> rows = new ArrayList<>();
        try (Table table = open(bytes, options)) {
            Column unit = table.require("unit");
            Column day = table.require("day");
            Column mw = table.require("mw");
            for (Row row : table) {
                rows.add(row.text(unit) + " " + row.date(day) + " " + row.number(mw));
            }
        }
        return rows;
    }

    private static List<String> read(String text) {
        return read(text.getBytes(UTF_8), TableOptions.DEFAULT);
    }

    private static void refused(String text, String... parts) {
        String message = assertThrows(BadInputException.class, () -> read(text)).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "x-UTF-32LE-BOM", "windows-1252"})
    void readsEveryEncoding(String encoding) {
        assertEquals(ROWS, read(CLEAN.getBytes(Charset.forName(encoding)), TableOptions.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFUNIT, Day ,MW\r\nPeña, 3/4/17,\"1,234\"\r\n\r\n,,\r\nB,3/20/17,-.5,\r\n",
                "Export, of today\n\nunit;day;mw\nPeña;04.03.2017;1.234\nB;20.03.2017;-0,5",
                "sep=;\nunit;day;mw\nPeña;04/03/2017;1\u00A0234\nB;20/03/2017;\u22120,5",
                "mw\tday\tunit\r1.234E3\t4 Mar 2017\tPen\u0303a\r(0.5)\tMarch 20, 2017\tB\r",
                "unit,day,mw,\nPeña,42798,1234,\nunit,day,mw,\n=\"B\",20170320,0.5-,\n",
                "unit|day|mw\nPeña|04-Mar-17|1234.0\nB|2017/3/20 12:00:00 AM|-5e-1\n"
            })
    void aResavedFileReadsLikeTheCleanOne(String text) {
        assertEquals(ROWS, read(text));
    }

    @Test
    void whatNothingSettlesNamesItsFlag() {
        String text = "unit;day;mw\nA;03/04/2017;1,234\n";
        refused(text, "f.csv, line 2", "\"03/04/2017\"", "--date-order");
        refused(text.replace("03/04", "03/24"), "line 2", "\"1,234\"", "--decimal");
        TableOptions options = TableOptions.DEFAULT.withDateOrder(DateOrder.DMY).withDecimalMark(DecimalMark.COMMA);
        assertEquals(List.of("A 2017-04-03 1.234"), read(text.getBytes(UTF_8), options));
    }

    @Test
    void midnightSettlesTheOrderOfDayAndMonth() {
        assertEquals(
                "A 2017-04-03 1.0",
                read("unit,day,mw\nA,03/04/2017 23:00,1\nA,04/04/2017 0:00,1\n").get(0));
    }

    @Test
    void anotherCodePageIsRefusedUntilItIsNamed() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = CLEAN.replace("Peña", "Станция").getBytes(cyrillic);
        assertTrue(assertThrows(BadInputException.class, () -> read(bytes, TableOptions.DEFAULT))
                .getMessage()
                .contains("--encoding"));
        assertTrue(
                read(bytes, TableOptions.DEFAULT.withEncoding(cyrillic)).get(0).startsWith("Станция"));
    }

    @Test
    void errorsGiveLineAndValue() {
        refused("title\nunit,day,mw\n\"two\nlines\",2017-01-01,1\n\nB,2017-01-01,many\n", "line 6", "mw is \"many\"");
        refused(CLEAN + "C,2017-02-30,1\n", "line 4", "2017-02-30");
        refused(CLEAN + "C,2017-02-03,\"1,5\"\n", "line 4", "decimal point");
        refused(CLEAN + "C,2017-02-03,1,5\n", "line 4", "4 fields");
        refused(CLEAN + "C,2017-02", "line 4", "cut off");
        refused(CLEAN + "\"C,2017-02-03,1\n", "line 4", "quote");
        refused("unit;day;power\nA;2017-01-01;1,5\n", "line 1", "no column \"mw\"", "\"power\"");
        refused("unit,day,mw,mw\n", "two columns");
        refused("\n \n", "empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Infinity", "0x10", "1d", "12 34", "1.2.3", "-", ".", "5 MW", "$5"})
    void onlyNumbersAreNumbers(String cell) {
        refused("unit,day,mw\nA,2017-01-01," + cell, "not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "NaN", "n/a", "#N/A", "null", "MISSING", "EMPTY"})
    void aWordForNoValueIsBlankOnlyWhereBlankIsAllowed(String word) {
        List<String> notices = new ArrayList<>();
        String text = "unit,day,mw\n" + word + ",2017-01-01," + word;
        try (Table table = open(text.getBytes(UTF_8), TableOptions.DEFAULT.withNotices(notices::add))) {
            Row row = table.iterator().next();
            assertEquals(word, row.text(table.require("unit")));
            assertTrue(row.isBlank(table.require("mw")));
            assertEquals(0, row.numbers(table.require("mw")).length);
        }
        assertEquals(List.of("f.csv: \"" + word + "\" is read as blank, first on line 2 under \"mw\"."), notices);
        refused(text, "line 2", word, "a number is needed");
    }

    @Test
    void aLimitIsNamedAsTheCause() {
        refused(CLEAN + "C,2017-01-01,1e308", "line 4", "limit of 1e12");
        refused(CLEAN + "C,2017-01-01,-1e999", "line 4", "limit of 1e12");
        for (String date : List.of("9017-01-01", "1/20/9017 10:00", "20.01.9017", "90170120", "20 Jan 9017")) {
            refused(CLEAN + "C," + date + ",1", "line 4", "year 9017");
        }
        assertEquals(ROWS, read("a note\n".repeat(49) + CLEAN));
        refused("a note\n".repeat(50) + CLEAN, "line 51", "limit of 50 rows");
        refused("a note, and more\n".repeat(300) + CLEAN.replace(',', ';'), "line 301", "limit of 50 rows");
    }

    @Test
    void aDollarSignIsReadWhereTheColumnIsInDollars() {
        String text = "unit,mw,price_per_mwh,Wind Bid,startup_cost,shutdown_cost,FUEL_COST\n"
                + "A,1,\"$1,250.50\",($26.00),-$ 3,40 $,$2.50\n";
        try (Table table = open(text.getBytes(UTF_8), TableOptions.DEFAULT)) {
            Row row = table.iterator().next();
            assertEquals(1250.5, row.number(table.require("price_per_mwh")));
            assertEquals(-26, row.number(table.require("wind_bid")));
            assertEquals(-3, row.number(table.require("startup_cost")));
            assertEquals(40, row.number(table.require("shutdown_cost")));
            assertThrows(BadInputException.class, () -> row.number(table.require("FUEL_COST")));
        }
    }

    @Test
    void anOptionThatDoesNotApplyIsNamed() {
        List<String> notices = new ArrayList<>();
        TableOptions options = TableOptions.DEFAULT.withNotices(notices::add).withSheet("A");
        assertEquals(
                ROWS, read(("\uFEFF" + CLEAN).getBytes(UTF_8), options.withEncoding(Charset.forName("windows-1251"))));
        assertTrue(
                notices.toString().matches(".*--sheet does not apply.*--encoding does not apply.*"),
                notices.toString());
    }

    @Test
    void limitsRefuseEndlessRows() {
        refused(CLEAN + "x".repeat(2 * Limits.ROW_CHARS), "line 4", "limit");
        refused(CLEAN + "\"" + "x\n".repeat(Limits.ROW_CHARS), "line 4", "limit");
        refused(CLEAN + "x,".repeat(Limits.FIELDS + 1), "line 4", "limit");
    }

    @Test
    void theExactSpellingWinsAndListsKeepTheirPoints() {
        try (Table table =
                open("unit_id;UNIT ID;mw;unit;one\n7;A;19|50.5;1,5;1.76\n".getBytes(UTF_8), TableOptions.DEFAULT)) {
            Row row = table.iterator().next();
            assertEquals("A", row.text(table.require("Unit ID")));
            assertEquals(1.5, row.number(table.require("unit")));
            assertArrayEquals(new double[] {19, 50.5}, row.numbers(table.require("mw")));
            assertArrayEquals(new double[] {1.76}, row.numbers(table.require("one")));
        }
    }
}
