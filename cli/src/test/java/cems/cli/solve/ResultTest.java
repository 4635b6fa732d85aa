package cems.cli.solve;

import static cems.cli.solve.Desk.assertMentions;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.study.internal.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code solve} writes, and what {@code check} makes of it and of other tools' schedules. */
class ResultTest {
    private Desk desk;

    @BeforeEach
    void writeCase(@TempDir Path folder) throws IOException {
        desk = new Desk(folder);
    }

    @Test
    void writesTheSchedulePricesAndEarnings() throws IOException {
        desk.edit("series.csv", ",50,", ",50.01234,");
        desk.edit("fleet.csv", "2_dear,gas,0,", "\"=2,dear\",gas,1,");
        desk.solve().exits(0);
        assertEquals(
                List.of(
                        "time,unit,state,mw",
                        "2017-03-31T23:00,1_cheap,on,50.01234",
                        "2017-03-31T23:00,\"'=2,dear\",off,0.000",
                        "2017-04-01T00:00,1_cheap,on,100.000",
                        "2017-04-01T00:00,\"'=2,dear\",on,50.000"),
                Files.readAllLines(desk.path("out/schedule.csv")));
        assertMentions(
                Files.readString(desk.path("out/hours.csv")),
                "time,demand_mw,wind_mw,curtailed_mw,unserved_mw,price_per_mwh,",
                "2017-04-01T00:00,150.000,0.000,0.000,0.000,30.000,");
        assertMentions(
                Files.readAllLines(desk.path("out/unit-totals.csv")).get(1),
                ",1500.123,0.000,3500.123,0.000,3500.123,0.000");
        desk.check("out").exits(0);
    }

    @Test
    void recordsWhatMadeTheResult() throws IOException {
        desk.write("series.csv", "time,demand_mw", "2017-01-01T00:00,50");
        desk.solve("--seed", 7).exits(0);
        JsonValue summary = desk.summary();
        assertEquals("optimal", summary.get("status").text());
        assertEquals(1, summary.get("format_version").count());
        assertEquals(7, summary.get("options").get("seed").count());
        assertEquals(
                "26e3482d57045fb68e0543809139b1504490f4f9b2fc61b9e76cb33ce385ad24",
                summary.get("input_sha256")
                        .get(desk.path("series.csv").toString())
                        .text());
    }

    @Test
    void anInfeasibleCaseLeavesNoScheduleOfAnEarlierRun() throws IOException {
        desk.solve().exits(0);
        desk.write("out/mine.txt", "keep");
        desk.edit("series.csv", ",150,", ",250,");
        assertMentions(desk.solve("--unserved-price", "inf").exits(1).err(), "infeasible", "50");
        assertEquals("infeasible", desk.summary().get("status").text());
        try (Stream<Path> files = Files.list(desk.path("out"))) {
            assertEquals(
                    List.of(".cems-files", "mine.txt", "summary.json"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void neverReplacesAnInput() throws IOException {
        Path input = desk.write("hours.csv", "unit,from", "1_cheap,2017-04-01");
        assertMentions(
                desk.run("solve", "--outages", input, "--out", desk.path(""))
                        .exits(2)
                        .err(),
                "would replace the input");
    }

    @Test
    void startsFromAnEarlierResultAtOtherPrices() throws IOException {
        desk.solve().exits(0);
        desk.solve("--start-from", desk.path("out"), "--fuel-price", "gas=0.5").exits(0);
        assertEquals(150 * 5 + 50 * 10, desk.summary().get("objective").number(), 1e-6);
        assertMentions(desk.solve("--start-from", desk.path("nowhere")).exits(2).err(), "holds no schedule.csv");
        desk.edit("out/summary.json", "\"format_version\": 1", "\"format_version\": 99");
        assertMentions(
                desk.run("solve", "--start-from", desk.path("out"), "--out", desk.path("next"))
                        .exits(2)
                        .err(),
                "Upgrade");
    }

    @Test
    void checksAWholeResultWithItsStorageAndSummary() throws IOException {
        Path storage = desk.write("s.csv", "storage,power_mw,energy_mwh,efficiency,initial_mwh", "b,40,100,1,0");
        desk.solve("--storage", storage).exits(0);
        assertMentions(
                desk.check("out", "--storage", storage, "--co2-price", 1)
                        .exits(1)
                        .out(),
                "objective is stated as");
        desk.edit("out/storage-hours.csv", "b,40.000,0.000", "b,39.000,0.000");
        assertMentions(
                desk.check("out", "--storage", storage).exits(1).out(),
                "balance",
                "storage b ends the hour with -1 MWh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            storage-hours.csv; b,40.000,0.000,40.000; b,40.000,0.000,41.000; line 2: stored_mwh is stated as 41.000, but comes to 40.000
            hours.csv; ,110.000,; ,111.000,; line 3: thermal_mw is stated as 111.000, but comes to 110.000
            hours.csv; T23:00,50.000; T23:00,51.000; demand_mw is stated as 51.000
            unit-totals.csv; ,190.000,; ,191.000,; mwh is stated as 191.000, but comes to 190.000
            unit-totals.csv; ,3900.000,0.000,3900.000; ,3900.000,0.000,3990.000; revenue is stated as 3990.000
            unit-totals.csv; 2_dear; 3_other; has no row for 2_dear
            """)
    void aFalseFigureInAnyTableFailsTheCheck(String file, String right, String wrong, String expected)
            throws IOException {
        Path storage = desk.write("s.csv", "storage,power_mw,energy_mwh,efficiency,initial_mwh", "b,40,100,1,0");
        desk.solve("--storage", storage).exits(0);
        desk.check("out", "--storage", storage).exits(0);
        desk.edit("out/" + file, right, wrong);
        assertMentions(desk.check("out", "--storage", storage).exits(1).out(), file, expected);
    }

    @Test
    void startsFromAResultThoughTheCaseHasGainedOrLostResources() throws IOException {
        String header = "storage,power_mw,energy_mwh,efficiency,initial_mwh,final_mwh";
        Path storage = desk.write("s.csv", header, "b,40,100,1,0,10");
        Object[] again = {"--start-from", desk.path("out"), "--storage", storage};
        desk.solve().exits(0);
        desk.solve(again).exits(0);
        assertEquals(190 * 10 + 20 * 30, desk.summary().get("objective").number(), 1e-6);
        desk.write("s.csv", header, "b,40,100,1,0,10", "c,10,10,1,0,0");
        assertMentions(desk.solve(again).exits(0).err(), "no rows for c");
        assertEquals(200 * 10 + 10 * 30, desk.summary().get("objective").number(), 1e-6);
        desk.edit("fleet.csv", "2_dear", "3_dear");
        assertMentions(
                desk.solve(again).exits(0).err(), "no rows for 3_dear", "rows for 2_dear, which this case lacks");
    }

    @Test
    void checksAnotherToolsBareSchedule() throws IOException {
        desk.write(
                "theirs.csv",
                "MW;State;Unit;Time",
                "100;ON;1_cheap;2017-04-01 00:00",
                "40;on;2_dear;2017-04-01 00:00",
                "50;on;1_cheap;2017-03-31 23:00",
                "0;off;2_dear;2017-03-31 23:00");
        assertMentions(desk.check("theirs.csv").exits(0).out(), "Passed", "12,700.00");
        desk.edit("theirs.csv", "100;ON", "101;ON");
        assertMentions(
                desk.check("theirs.csv", "--format", "json").exits(1).out(),
                "\"passed\": false",
                "\"rule\": \"output\"",
                "\"hour\": 2");
        desk.edit("theirs.csv", "0;off;2_dear;2017-03-31 23:00", "0;off;2_dear;2017-04-01 00:00");
        assertMentions(desk.check("theirs.csv").exits(2).err(), "line 5", "line 3 is already");
        desk.edit("theirs.csv", "0;off;2_dear;2017-04-01 00:00", "");
        assertMentions(desk.check("theirs.csv").exits(2).err(), "no row for 2_dear at 2017-03-31T23:00");
    }
}
