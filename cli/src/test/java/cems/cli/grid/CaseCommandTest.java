package cems.cli.grid;

import static cems.cli.grid.SmallGrid.FEBRUARY;
import static cems.cli.grid.SmallGrid.HOURS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Renewable;
import cems.model.Unit;
import cems.study.Cases;
import cems.study.Settings;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseCommandTest {
    private static final String BUSES = """
            bus,zone,latitude,longitude,demand_share
            w,WEST,30,-100,7
            n,EAST,31,-96,3
            s,EAST,30,-96,1
            """;
    private static final String LINES = "line,from_bus,to_bus,reactance_pu,limit_mw\nwn,w,n,0.1,900\nns,n,s,0.1,900\n";

    private static SmallGrid grid;
    private static Cems made;
    private static Case plain;

    @BeforeAll
    static void makeTheCase(@TempDir Path folder) throws IOException {
        grid = new SmallGrid(folder, 1);
        made = grid.makeCase("plain", "--series", grid.path("series.csv")).exits(0);
        plain = Cases.read(grid.path("plain"));
    }

    private static void assertMentions(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), "no '" + part + "' in: " + text));
    }

    private static String file(String name) throws IOException {
        return Files.readString(grid.path(name));
    }

    private static Path network(String name, String buses, String lines) throws IOException {
        Path folder = Files.createDirectories(grid.path(name));
        Files.writeString(folder.resolve("buses.csv"), buses);
        Files.writeString(folder.resolve("lines.csv"), lines);
        return folder;
    }

    @Test
    void demandIsTheAuthoritysNetOutputAndWhatCanBeCurtailed() {
        assertEquals(
                List.of("1_A", "2_A", "3_A"),
                plain.units().stream().map(Unit::id).toList());
        assertEquals(
                List.of("wind", "solar"),
                plain.renewables().stream().map(Renewable::name).toList());
        assertEquals(HOURS - FEBRUARY, plain.hours());
        for (int hour = FEBRUARY; hour < HOURS; hour++) {
            double curtailable = SmallGrid.windMw(hour) + SmallGrid.solarMw(hour);
            assertEquals(grid.fleetMw(hour) + curtailable, plain.demandMw(hour - FEBRUARY), 0.01);
        }
        assertEquals(0.9 * 300, plain.units().get(0).maxMw(), 3);
        assertMentions(made.out(), "is 15 MW (", "above the output of the fleet, wind, solar, nuclear", "of 0 MW");
    }

    @Test
    void fuelIsPricedByPlantElseByStateElseByNationAndGasFollowsTheSpot() {
        assertEquals(2.1, plain.fuelPricePerMmbtu(0, 0), 1e-9);
        // February's spot price is 31 on the second day and 3 on the others, so its mean is 4.
        assertEquals(4 * 3 / 4.0, plain.fuelPricePerMmbtu(1, 23), 1e-9);
        assertEquals(4 * 31 / 4.0, plain.fuelPricePerMmbtu(1, 24), 1e-9);
        // Oklahoma has no price and no receipts, and the nation's only receipts have 1 MMBtu in an Mcf.
        assertEquals(6 * 3 / 4.0, plain.fuelPricePerMmbtu(2, 4 * 24), 1e-9);
        assertMentions(made.err(), "900.00 $/MMBtu for gas at plant 2 in 2023-02", "no price of coal");
    }

    @Test
    void aSolveFromAnyHourHasTheRecordsStateAndOutages() throws IOException {
        int hour = SmallGrid.OUTAGE_FROM + 13;
        Object from = SmallGrid.START.plusHours(hour);
        Case day = Cases.read(
                Settings.NONE
                        .with("case", grid.path("plain"))
                        .with("from", from)
                        .with("hours", 24),
                notice -> {});
        assertEquals(
                13,
                assertInstanceOf(InitialState.Off.class, day.units().get(0).initialState())
                        .hours());
        assertTrue(day.onOutage(0, 0));
        assertFalse(plain.onOutage(0, SmallGrid.OUTAGE_TO - FEBRUARY));
        assertEquals(
                0.95 * grid.grossMw(2, hour - 1),
                assertInstanceOf(InitialState.On.class, day.units().get(1).initialState())
                        .mw()
                        .orElseThrow(),
                0.5);
        Cems.run("solve", "--case", grid.path("plain"), "--from", from, "--hours", 24, "--out", grid.path("day"))
                .exits(0);
    }

    @Test
    void nothingIsLearnedFromOtherDaysThanThoseNamed(@TempDir Path folder) throws IOException {
        SmallGrid other = new SmallGrid(folder, 1.2);
        other.makeCase("early").exits(0);
        other.makeCase("late", "--learn-from=2023-02-01", "--learn-to=2023-02-28")
                .exits(0);
        assertEquals(file("plain/fleet.csv"), Files.readString(other.path("early/fleet.csv")));
        assertNotEquals(
                plain.units().get(1).fuelCurve(),
                Cases.read(other.path("late")).units().get(1).fuelCurve());
    }

    @Test
    void aCaseNeedsNoSeriesAndASecondRunReplacesOnlyWhatWasNotEdited() throws IOException {
        grid.makeCase("again", "--series", grid.path("series.csv")).exits(0);
        assertMentions(grid.makeCase("again").exits(0).err(), "100 MW of wind, but no series");
        assertFalse(Files.exists(grid.path("again/reconciliation.csv")));
        assertEquals(grid.fleetMw(FEBRUARY), Cases.read(grid.path("again")).demandMw(0), 0.01);
        Files.writeString(grid.path("again/fleet.csv"), "mine");
        assertMentions(grid.makeCase("again").exits(2).err(), "fleet.csv");
        assertEquals("mine", file("again/fleet.csv"));
    }

    @Test
    void theRecordsAndThePlantsAreEnoughEvenOnANetwork() throws IOException {
        Path store = grid.path("least");
        Cems.run("ingest", grid.path("files/hourly.csv"), grid.path("files/2___Plant_Y2023.csv"), "--store", store)
                .exits(0);
        Path folder = network("least-network", BUSES, LINES);
        Cems run = grid.makeCase("sparse", "--store", store, "--series", grid.path("series.csv"), "--network", folder);
        assertMentions(run.exits(0).err(), "built-in factor", "no price of coal or gas", "wind is made");
        Case sparse = Cases.read(grid.path("sparse"));
        double netMw = 0.925 * grid.grossMw(1, FEBRUARY) + 0.963 * grid.grossMw(2, FEBRUARY);
        assertEquals(netMw + SmallGrid.windMw(FEBRUARY), sparse.demandMw(0), 0.01);
        assertEquals(2.06, sparse.fuelPricePerMmbtu(0, 0));
        assertEquals(
                7 / 11.0 * SmallGrid.windMw(FEBRUARY),
                sparse.renewables().get(0).availableMw(0),
                1e-6);
    }

    @Test
    void aSeriesOnAnotherClockIsNoticed() throws IOException {
        assertMentions(
                grid.makeCase("shifted", "--series", grid.series("ahead.csv", 2))
                        .exits(0)
                        .err(),
                "2 h ahead of the records");
        assertFalse(made.err().contains("seems to run"));
    }

    @Test
    void onANetworkPlantsSitAtTheNearestBusAndLoadGoesByZone() throws Exception {
        Cems run = grid.makeCase("sited", "--series", grid.path("series.csv"), "--network", network("n", BUSES, LINES));
        assertMentions(run.exits(0).err(), "synthetic", "wind has one shape everywhere", "buses: Reactor.");
        Case sited = Cases.read(grid.path("sited"));
        assertEquals(
                List.of("n", "s", "w"), sited.units().stream().map(Unit::bus).toList());
        for (int hour : new int[] {FEBRUARY, FEBRUARY + 9, FEBRUARY + 10, HOURS - 1}) {
            int at = hour - FEBRUARY;
            double load = grid.loadMw(hour) - SmallGrid.IMPORTS_MW;
            double east = load * (1 - SmallGrid.westShare(hour));
            assertEquals(load - east, sited.demandMw(sited.bus("w"), at), 0.01);
            assertEquals(0.75 * east, sited.demandMw(sited.bus("n"), at), 0.01);
            assertEquals(0.25 * east - SmallGrid.nuclearMw(hour), sited.demandMw(sited.bus("s"), at), 0.01);
            assertEquals(plain.demandMw(at), sited.demandMw(at), 1e-6);
            Map<String, Double> offers = sited.renewables().stream()
                    .collect(Collectors.toMap(Renewable::id, source -> source.availableMw(at)));
            assertEquals(3, offers.size());
            assertEquals(0.75 * SmallGrid.windMw(hour), offers.get("wind@w"), 1e-6);
            assertEquals(0.25 * SmallGrid.windMw(hour), offers.get("wind@n"), 1e-6);
            assertEquals(SmallGrid.solarMw(hour), offers.get("solar@w"), 1e-6);
        }
        Cems.run("solve", "--case", grid.path("sited"), "--hours", 12, "--out", grid.path("flows"))
                .exits(0);
        assertMentions(file("flows/report.html"), "network as synthetic", "wind has one shape everywhere");
        Cems.run(
                        "backcast",
                        "--store",
                        grid.path("store"),
                        "--case",
                        grid.path("sited"),
                        "--hours",
                        12,
                        "--out",
                        grid.path("back"))
                .exits(0);
        assertMentions(file("back/solve/flows.csv"), "line");
        assertMentions(file("sited/plants.csv"), "'=1+1");
        try (Browser page = Browser.open(grid.path("sited/report.html"))) {
            assertMentions(page.text(".warnings"), "synthetic", "wind has one shape everywhere");
            assertTrue(page.texts("#plants td").contains(Browser.HOSTILE));
            assertFalse(page.text("main").contains(grid.path("").toString()));
            assertEquals(-100.2, page.drawn("sites", "wind", 0)[0]);
            page.assertPrintsEveryChart();
        }
    }

    @Test
    void aNetworkInRtsGmlcsLayoutNeedsNoSeries() throws IOException {
        Path folder = Files.createDirectories(grid.path("rts"));
        Files.writeString(folder.resolve("bus.csv"), "Bus ID,MW Load,lat,lng\n1,30,30,-100\n2,10,30,-96\n");
        Files.writeString(folder.resolve("branch.csv"), "UID,From Bus,To Bus,X,Cont Rating\nL,1,2,0.1,500\n");
        assertMentions(grid.makeCase("bare", "--network", folder).exits(0).err(), "load has one shape everywhere");
        Case bare = Cases.read(grid.path("bare"));
        double reactorMw = 12 * 60_005 / 8760.0;
        double desertMw = 12 * 3000 / 8760.0;
        double load = grid.fleetMw(FEBRUARY) + reactorMw + desertMw;
        assertEquals(0.75 * load - desertMw, bare.demandMw(0, 0), 0.01);
        assertEquals(0.25 * load - reactorMw, bare.demandMw(1, 0), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ,-;       ,;         within 150 km
            w,WEST;   w,PECOS;   bus w, whose zone is PECOS
            latitude,longitude; a,b; No bus of the network has coordinates
            demand_share; c;     No bus of the network has load
            ns,n,s;   ns,n,x;    lines.csv, line 3
            """)
    void aNetworkThatDoesNotFitIsRefused(String old, String text, String message) throws IOException {
        Path folder = network("bad", BUSES.replace(old, text), LINES.replace(old, text));
        Cems run = grid.makeCase("refused", "--series", grid.path("series.csv"), "--network", folder);
        assertMentions(run.exits(2).err(), message);
        assertFalse(Files.exists(grid.path("refused")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --ba=SYNN;                 Did you mean SYN
            --to=2023-03-01;           24 of the 696 hours, the first at 2023-03-01T00:00
            --to=2033-03-01;           limit of 1096 days
            --from=2023-03-05;         2023-03-05
            --learn-to=2022-06-30;     in the days to learn from
            --without=luck;            Choose from
            --must-take=nuclear;       --series
            --network=nowhere;         buses.csv and lines.csv
            """)
    void aBadFlagIsRefused(String flag, String message) {
        assertMentions(grid.makeCase("refused", flag).exits(2).err(), message);
        assertFalse(Files.exists(grid.path("refused")));
    }
}
