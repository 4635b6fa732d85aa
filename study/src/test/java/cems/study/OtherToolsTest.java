package cems.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Line;
import cems.model.Network;
import cems.study.internal.cases.CaseReader;
import cems.testing.Fuzz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases in the formats of MATPOWER, UnitCommitment.jl and RTS-GMLC. All here are synthetic. */
class OtherToolsTest {
    static final String MATPOWER = """
            function mpc = three % mpc.bus = [ isn't read
            mpc.version = '2';
            mpc.baseMVA = 50;
            mpc.bus = [
                1 3 0 0 0 0 1;  2 1 90 0 10 0 1   % Gs is load
                3, 1, 0, 0, ...
                   0, 0, 2;
                4 4 99 0 0 0 1;
            ];
            mpc.gen = [1 0 0 0 0 1 100 1 200 0; 2 0 0 0 0 1 100 1 50 -10; 2 0 0 0 0 1 100 0 50 0];
            mpc.gencost = [
                2 0 0 3 0.01 10 5 0;
                1 0 0 2 -10 -300 50 1500;
                2 0 0 2 1 0 0 0;
            ];
            mpc.branch = [
                1 2 0 0.1 0 60 0 70 2 0 1 -360 360;
                1 3 0 0.1 0 0 0 0 0 0 1 -360 360;
                3 2 0 1d-1 0 Inf 0 0 0 1 1 -2 3;
                3 2 0 0.1 0 0 0 0 0 0 0 -360 360;
            ];
            mpc.bus_name = { 'a%b]'; 'c}' };
            """;

    static final String UCJL = """
            {"Parameters": {"Version": "0.4", "Time horizon (h)": 2},
             "Buses": {"A": {"Load (MW)": 0}, "B": {"Load (MW)": [30, 50]}},
             "Generators": {
              "g": {"Bus": "A", "Type": "Thermal", "Production cost curve (MW)": [10, 100], "Production cost curve ($)": [100, 1000],
                    "Shutdown limit (MW)": 5, "Initial status (h)": -3, "Maximum daily starts": 2, "Reserve eligibility": ["r"]},
              "p": {"Bus": "B", "Type": "Profiled", "Maximum power (MW)": [100, 80], "Cost ($/MW)": 30}},
             "Price-sensitive loads": {"s": {"Bus": "A", "Revenue ($/MW)": 25, "Demand (MW)": 4}},
             "Reserves": {"r": {"Type": "spinning", "Amount (MW)": 5}},
             "Transmission lines": {
              "l1": {"Source bus": "A", "Target bus": "B", "Susceptance (S)": 10, "Emergency flow limit (MW)": [50, 40]},
              "l2": {"Source bus": "A", "Target bus": "B", "Susceptance (S)": 10}},
             "Contingencies": {"c": {"Affected lines": ["l2"]}}}
            """;

    private static final Map<String, String> RTS = Map.of(
            "bus.csv", "Bus ID,MW Load,Area\n1,10,N\n2,30,N\n",
            "branch.csv", "UID,From Bus,To Bus,X,Cont Rating,Tr Ratio\nA,1.0,2.0,0.1,50,1.5\n",
            "gen.csv", """
                    GEN UID,Bus ID,Unit Type,Fuel,PMax MW,PMin MW,Min Down Time Hr,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,\
                    Output_pct_2,HR_avg_0,HR_incr_1,Start Time Hot Hr,Start Time Warm Hr,Start Time Cold Hr,Start Heat Hot MBTU,\
                    Start Heat Warm MBTU,Start Heat Cold MBTU,Emissions CO2 Lbs/MMBTU
                    CC,1,CC,NG,100,40,2.2,3,0.4,1,NA,10000,7000,1,2,8,10,20,30,118
                    W,2,WIND,Wind,9,0,,,,,,,,,,,,,,
                    """,
            "simulation_objects.csv", "Simulation_Parameters,DAY_AHEAD,REAL_TIME\nPeriod_Resolution,3600,1800\n",
            "timeseries_pointers.csv", """
                    Simulation,Category,Object,Parameter,Data File
                    DAY_AHEAD,Area,N,MW Load,AHEAD.csv
                    DAY_AHEAD,Generator,W,PMax MW,ahead.csv
                    REAL_TIME,Area,N,MW Load,absent.csv
                    REAL_TIME,Generator,W,PMax MW,real.csv
                    """,
            "ahead.csv", "Year,Month,Day,Period,N,w,Remarks\n2020,7,1,2,80,5,checked\n2020,7,1,3,60,6,\n",
            "real.csv", "Year,Month,Day,Period,W\n2020,7,1,3,1\n2020,7,1,4,2\n2020,7,1,5,3\n2020,7,1,6,5\n");

    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    private Case read(String text) throws IOException {
        return Cases.read(
                Settings.NONE.with("case", Files.writeString(folder.resolve("case.txt"), text)), notices::add);
    }

    private static void assertMentions(Object text, String... parts) {
        for (String part : parts) {
            assertTrue(text.toString().contains(part), "No " + part + " in: " + text);
        }
    }

    @Test
    void matpower() throws IOException {
        Case problem = read(MATPOWER);
        List<Line> lines = problem.network().orElseThrow().lines();
        assertEquals(
                List.of(0.4, 0.2, 0.2), lines.stream().map(Line::reactancePu).toList());
        assertEquals(70, lines.get(0).emergencyLimit().backwardMw(0));
        assertFalse(lines.get(1).limit().isLimited());
        assertEquals(500 * Math.toRadians(3 - 1), lines.get(2).limit().forwardMw(0), 1e-9);
        assertEquals(500 * Math.toRadians(2 + 1), lines.get(2).limit().backwardMw(0), 1e-9);
        assertEquals(90 + 10 + 10, problem.demandMw(0));
        assertEquals(0.01 * 77.5 * 77.5 + 775 + 5, problem.runningCost(0, 0, 77.5), 0.003);
        assertEquals(0, problem.runningCost(1, 0, 10), 1e-9);
        assertMentions(
                notices, "isolated buses", "out of service: l4", "out of service: g3", "quadratic", "negative PMIN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            mpc.baseMVA = 50;  | mpc.bus(:, 3) = 0; | line 3  | runs no MATLAB
            mpc.baseMVA = 50;  | mpc.baseMVA = f(1) | line 3  | runs no MATLAB
            1 3 0 0.1          | 1 9 0 0.1          | line 18 | no bus "9"
            1 3 0 0.1          | 1 3 0 0            | line 18 | reactance of 0
            1 3 0 0.1          | 1 1 0 0.1          | line 18 | to itself
            4 4 99             | 4 1 99             | line 8  | no line or link joins it
            2 1 90             | 2 1 1e308          | line 5  | limit of 1e12
            3 0.01 10 5 0      | 4 1 0.01 10 5      | line 12 | degree above 2
            """)
    void matpowersFaultsHaveTheirLine(String good, String bad, String line, String cause) {
        assertMentions(assertThrows(BadInputException.class, () -> read(MATPOWER.replace(good, bad))), line, cause);
    }

    @Test
    void unitCommitmentJl() throws IOException {
        Case problem = read(UCJL + "}");
        Network network = problem.network().orElseThrow();
        assertEquals(List.of(1), network.outages());
        assertEquals(40, network.lines().get(0).emergencyLimit().forwardMw(1));
        assertEquals(5000, network.lines().get(0).overflowPricePerMwh());
        assertEquals(54, problem.demandMw(1));
        assertEquals(2, problem.units().get(0).minUpHours());
        assertEquals(80, problem.maxMw(1, 1));
        assertEquals(Double.POSITIVE_INFINITY, problem.reserveShortfallPricePerMwh());
        assertMentions(notices, "\"Maximum daily starts\" of Generators: g");
    }

    @Test
    void unitCommitmentJlsRepairsAreMadeAndListed() throws IOException {
        Case problem = read(
                UCJL.replace("[10, 100]", "[10, 50, 100]")
                        .replace("[100, 1000]", "[100, 500, 900]")
                        .replace(
                                "\"Shutdown limit (MW)\": 5",
                                "\"Startup limit (MW)\": 5, \"Startup delays (h)\": [1, 2, 2], \"Startup costs ($)\": [7, 6, 9]"));
        assertEquals(1000, problem.runningCost(0, 0, 100), 1e-9);
        assertEquals(10, problem.units().get(0).startupLimitMw());
        assertEquals(100, problem.maxMw(0, 0));
        assertEquals(
                List.of(7.0, 7.0, 9.0),
                Stream.of(1, 2, 3).map(off -> problem.startCost(0, 0, off)).toList());
        assertMentions(notices, "not convex", "start-up limit below", "do not rise");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "Version": "0.4"     | "Time step (min)": 30    | line 1  | steps of an hour only
            "Version": "0.4"     | "Version": "0.5"         | line 1  | up to 0.4
            [30, 50]             | [30, 50, 70]             | line 2  | 3 values for 2 hours
            [10, 100]            | [[10, 20], 100]          | line 4  | changes by the hour
            "p": {"Bus": "B"     | "p": {"Bus": "C"         | line 6  | no bus "C"
            ["l2"]               | ["l3"]                   | line 12 | no line "l3"
            """)
    void unitCommitmentJlsFaultsHaveTheirLine(String good, String bad, String line, String cause) {
        assertMentions(assertThrows(BadInputException.class, () -> read(UCJL.replace(good, bad))), line, cause);
    }

    private Settings rts() throws IOException {
        for (Map.Entry<String, String> file : RTS.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return Settings.NONE.with("case", folder);
    }

    @Test
    void rtsGmlcHasForecastsAndActuals() throws IOException {
        CaseReader reader = new CaseReader(rts().with("wind_scale", 2).with("wind_bid", -26));
        Case ahead = reader.read(notices::add);
        assertEquals(LocalDateTime.parse("2020-07-01T01:00"), ahead.time(0));
        assertEquals(45, ahead.demandMw(1, 1));
        assertEquals(0.15, ahead.network().orElseThrow().lines().get(0).reactancePu(), 1e-12);
        assertEquals(3 * (400 + 7 * 10), ahead.runningCost(0, 0, 50), 1e-9);
        assertEquals(
                List.of(60.0, 60.0, 90.0),
                Stream.of(3, 7, 8).map(off -> ahead.startCost(0, 0, off)).toList());
        assertEquals(0.059, ahead.units().get(0).emissionsPerMmbtu().co2Ton(), 1e-12);
        assertEquals(12, ahead.renewables().get(0).availableMw(1));
        assertEquals(-26, ahead.renewables().get(0).bidPerMwh());
        assertEquals(
                List.of(),
                notices.stream().filter(notice -> !notice.contains("\"NA\"")).toList());

        Case real = reader.readActuals(notices::add).orElseThrow();
        assertEquals(2 * (3 + 5) / 2.0, real.renewables().get(0).availableMw(1));
        assertEquals(60, real.demandMw(1));
        assertMentions(notices, "the forecast stands: ahead.csv", "averaged: real.csv");
    }

    @Test
    void aWordInASeriesOfRtsGmlcHasItsLine() throws IOException {
        Settings tables = rts();
        Files.writeString(folder.resolve("ahead.csv"), RTS.get("ahead.csv").replace(",60,", ",many,"));
        assertMentions(assertThrows(BadInputException.class, () -> Cases.read(tables, notices::add)), "line 3", "many");
    }

    @Test
    void damagedFilesAreReadOrRefused() throws IOException {
        Settings tables = rts();
        for (String name : List.of("gen.csv", "timeseries_pointers.csv", "ahead.csv")) {
            Fuzz.run(RTS.get(name).getBytes(UTF_8), 60, BadInputException.class, bytes -> {
                Files.write(folder.resolve(name), bytes);
                Cases.read(tables, notice -> {});
            });
            rts();
        }
        for (String good : List.of(MATPOWER, UCJL)) {
            Fuzz.run(
                    good.getBytes(UTF_8),
                    500,
                    BadInputException.class,
                    bytes -> Cases.read(
                            Settings.NONE.with("case", Files.write(folder.resolve("case.txt"), bytes)), notice -> {}));
        }
    }
}
