package cems.cli.sweep;

import static cems.cli.sweep.WindyNights.column;
import static cems.cli.sweep.WindyNights.rounded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    private Path out;
    private Path table;

    @BeforeEach
    void writeTheCase() throws IOException {
        WindyNights.study(folder, "");
        out = folder.resolve("out");
        table = out.resolve("sweep.csv");
    }

    private Cems cems(String command, Object... more) {
        Object[] words = {command, "--fleet", folder.resolve("fleet.csv"), "--series", folder.resolve("series.csv")};
        return Cems.run(Stream.concat(Stream.of(words), Stream.of(more)).toArray());
    }

    @Test
    void writesTheEffectItsIntervalItsExplanationAndWhatMadeIt() throws Exception {
        String said = cems("sweep", "--hours=3", "--gap=0", "--bids", "-26,0,-5", "--out", out)
                .exits(0)
                .out();
        assertEquals(List.of("0", "-5", "-26"), column(table, "wind_bid"));
        assertEquals(List.of(4800L, 5000L, 5200L), rounded(table, "objective"));
        assertEquals(List.of(0L, 0L, 400L), rounded(table, "cost_effect_low"));
        assertEquals(List.of("true", "true", "false"), column(table, "cost_effect_includes_zero"));
        assertEquals(List.of(0L, 0L, -92L), rounded(table, "co2_ton_effect"));
        assertTrue(said.contains("includes zero") && said.contains("+$400 (+8.33%)") && said.contains("+$10.00"), said);
        assertTrue(Files.readAllLines(out.resolve("explanation.csv")).contains("-26,starts,turbine,1,1"));

        byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve("fleet.csv")));
        String record = Files.readString(out.resolve("sweep.json"));
        assertTrue(record.contains(HexFormat.of().formatHex(sum)) && record.contains("--gap=0"), record);
        String report = Files.readString(out.resolve("report.html"));
        assertTrue(report.contains(HexFormat.of().formatHex(sum)) && report.contains("series.csv"));
        assertFalse(report.contains(folder.toString()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0:-50:25 | 0 -25 -50", "-0.3:0:-0.1 | 0 -0.1 -0.2 -0.3", "0:-26:20,-150,-0 | 0 -20 -26 -150"})
    void bidsComeAsRanges(String bids, String expected) throws IOException {
        cems("sweep", "--hours=3", "--bids=" + bids, "--out", out).exits(0);
        assertEquals(expected, String.join(" ", column(table, "wind_bid")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --hours=3                     | --bids
            --bids=0,low                  | 'low' is not a number
            --bids=0,1e999                | not a number
            --bids=0:-150                 | FROM:TO:STEP
            --bids=0:-150:0               | larger step
            --bids=0 --wind-bid=-5        | --wind-bid
            --bids=0 --look-ahead=5       | --window
            --bids=0 --ensemble=1         | from 2 to 10000
            --bids=0 --fuel-price-spread=0.1 | --ensemble
            --bids=0 --window=0           | 1 or more
            --bids=0 --engine=slurm       | --study
            --bids=0 --partition=a        | --engine slurm
            --bids=0 --bid-source=solar   | solar
            """)
    void badFlagsAreRefused(String flags, String hint) {
        String err = cems("sweep", (Object[]) (flags + " --out=" + out).split(" (?=--)"))
                .exits(2)
                .err();
        assertTrue(err.contains(hint), err);
        assertFalse(Files.exists(out));
    }

    @Test
    void everyRenewableOfAPglibCaseBids() throws IOException {
        Files.writeString(folder.resolve("series.csv"), """
                time,demand_mw,wind_mw,solar_mw
                2017-01-01T00:00,100,0,0
                2017-01-01T01:00,100,25,75
                2017-01-01T02:00,100,0,0
                """);
        Path json = folder.resolve("case.json");
        cems("export", "--renewable=solar_mw=0", "--to=pglib", "--out", json).exits(0);
        Cems.run("sweep", "--pglib", json, "--gap=0", "--bids=0,-5,-26", "--schedules", "--out", out)
                .exits(0);
        assertEquals(List.of(4800L, 5000L, 5200L), rounded(table, "objective"));
        assertEquals(List.of(0L, 0L, 40L), rounded(table, "extra_wind_mwh"));
        Cems.run("check", "--pglib", json, "--wind-bid=-5", "--schedule", out.resolve("bid-schedules/bid_-5"))
                .exits(0);
    }

    @Test
    void aRollingSweepProvesABoundAndItsSchedulesPassTheChecker() throws IOException {
        cems("sweep", "--bids=0,-26", "--window=25", "--look-ahead=3", "--schedules", "--out", out)
                .exits(0);
        assertFalse(column(table, "bound").contains("")
                || column(table, "cost_effect_low").contains(""));
        assertEquals(List.of(25L, 25L, 25L, 21L, 25L, 25L, 25L, 21L), rounded(out.resolve("windows.csv"), "hours"));
        assertEquals(List.of(160L, 0L), rounded(table, "curtailed_mwh"));
        cems("check", "--wind-bid=-26", "--schedule", out.resolve("bid-schedules/bid_-26/schedule.csv"))
                .exits(0);

        cems("sweep", "--bids=0", "--hours=3", "--out", out).exits(0);
        assertFalse(Files.exists(out.resolve("windows.csv")) || Files.exists(out.resolve("bid-schedules")));
    }

    @Test
    void aRollingSolveReportsEachWindowAndPassesTheCheckerAsOne() throws IOException {
        cems("solve", "--wind-bid=-26", "--window=2", "--look-ahead=2", "--hours=48", "--out", out)
                .exits(0);
        assertEquals(23, column(out.resolve("windows.csv"), "gap").size());
        assertTrue(Files.readString(out.resolve("summary.json")).matches("(?s).*\"bound\" ?: [0-9].*"));
        cems("check", "--hours=48", "--schedule", out.resolve("schedule.csv")).exits(0);
    }
}
