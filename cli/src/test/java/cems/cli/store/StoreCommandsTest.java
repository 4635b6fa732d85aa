package cems.cli.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cems ingest} and {@code cems units}, as a user runs them. */
class StoreCommandsTest {
    private static final String ROWS = """
            State,Facility Name,Facility ID,Unit ID,Date,Hour,Operating Time,Gross Load (MW),Heat Input (mmBtu),Primary Fuel Type
            TX,=cmd(),1,002001,2017-01-31,23,0.5,100,400.1,Coal
            TX,=cmd(),1,002001,2017-02-01,2,1,200,1900.2,Coal
            NY,Hudson,2,A,2017-01-31,23,0,,,Diesel Oil
            """;

    private Path folder;
    private Path store;
    private String account;

    @BeforeEach
    void ingest(@TempDir Path temporary) throws IOException {
        folder = temporary;
        store = folder.resolve("store");
        account = Cems.run("ingest", Files.writeString(folder.resolve("a.csv"), ROWS), "--store", store)
                .exits(0)
                .out();
    }

    private List<String> units(Object... flags) {
        Object[] words = Stream.concat(Stream.of("units", "--store", store, "--format", "csv"), Stream.of(flags))
                .toArray();
        return Cems.run(words).exits(0).out().lines().skip(1).toList();
    }

    @Test
    void theAccountHasRowsMonthsAndHoles() {
        String words = account.replaceAll("\\s+", " ");
        assertTrue(words.contains("Rows read 3 stored 3 replaced 0 unchanged 0 rejected 0"), account);
        assertTrue(
                words.contains(
                        "Units 2 Months 2 2017-01 to 2017-02 Holes 1 the longest: 2 h from 2017-02-01T00:00: 1_002001"),
                account);
    }

    @Test
    void totalsKeepBlankApartFromZeroAndNamesAsText() {
        assertEquals(
                List.of(
                        "1_002001,'=cmd(),TX,coal,unknown,2017,Coal,,,2017-01-31T23:00,2017-02-01T02:00,2,1.5,250,2300.3,,,,",
                        "2_A,Hudson,NY,oil,unknown,2017,Diesel Oil,,,2017-01-31T23:00,2017-01-31T23:00,1,0,,,,,,"),
                units());
        String json =
                Cems.run("units", "--store", store, "--format", "json").exits(0).out();
        assertTrue(json.contains("\"gross_mwh\": 250,") && json.contains("\"co2_ton\": null"), json);
        assertTrue(Cems.run("units", "--store", store).exits(0).out().contains("2,300"));
    }

    @Test
    void filtersChooseUnitsAndDays() throws IOException {
        assertEquals(units().subList(1, 2), units("--state", "ny"));
        assertEquals(units().subList(0, 1), units("--fuel", "Coal,gas"));
        assertEquals(
                units().subList(1, 2),
                units("--plants", Files.writeString(folder.resolve("p.csv"), "facility_id\n2\n")));
        assertTrue(units("--to", "2017-01-31").get(0).contains(",0.5,50,400.1,"));
        assertEquals(1, units("--from", "2017-02-01").size());
        assertTrue(Cems.run("units", "--store", store, "--state", "WV")
                .exits(0)
                .err()
                .contains("NY 2017, TX 2017"));
        assertTrue(Cems.run("units", "--store", store, "--fuel", "lignite")
                .exits(2)
                .err()
                .contains("coal, gas"));
        assertTrue(Cems.run("units", "--store", folder.resolve("none"))
                .exits(2)
                .err()
                .contains("cems ingest"));
    }

    @Test
    void badRowsStopTheRunOrGoIntoTheStoresFolder() throws IOException {
        Path bad = Files.writeString(
                folder.resolve("b.csv"), ROWS.replace("1900.2", "much").replace("400.1", "400"));
        assertTrue(Cems.run("ingest", bad, "--store", store).exits(2).err().contains("b.csv, line 3"));
        String out = Cems.run("ingest", bad, "--store", store, "--skip-bad-rows")
                .exits(0)
                .out();
        assertTrue(out.contains("1  not a number") && out.contains("1  reissued"), out);
        assertEquals(2, Files.readAllLines(store.resolve("bad-rows.csv")).size());
    }
}
