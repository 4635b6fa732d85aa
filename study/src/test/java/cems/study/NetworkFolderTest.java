package cems.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.model.Bus;
import cems.model.Case;
import cems.model.Corridor;
import cems.model.FlowInterface;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import cems.model.Renewable;
import cems.study.Cases.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFolderTest {
    /** A triangle, a fourth bus behind a link, and every optional table. */
    static final Map<String, String> FILES = Map.of(
            "case.toml", "must_take = ['nuclear_mw']\nwind_bid = -20",
            "series.csv", """
                    time,demand_mw,wind_mw,nuclear_mw,east_mw
                    2017-01-01T00:00,200,150,0,40
                    2017-01-01T01:00,300,30,30,60
                    2017-01-01T02:00,250,0,0,90""",
            "fleet.csv", """
                    unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,fuel_price_per_mmbtu,bus
                    cheap,coal,0,300,10,0,1,a
                    dear,gas,0,300,10,0,4,c""",
            "buses.csv", """
                    bus,zone,latitude,longitude,demand_share,demand_column
                    a,west,32,-102,,
                    b,west,33,-99,25,
                    c,west,30,-98,75,
                    <d>,east,30,-95,,east_mw""",
            "lines.csv", """
                    line,kind,from_bus,to_bus,reactance_pu,limit_mw,reverse_limit_mw,emergency_limit_mw,outage,members,weights
                    ab,,a,b,0.1,,,,yes,,
                    ac,,a,c,0.1,80,,150,,,
                    cb,,c,b,0.1,100,inf,,,,
                    =tie,link,c,<d>,,70,0,,,,
                    into c,,,,,200,,,,ac|cb,1|-1""",
            "line-limits.csv", """
                    line,from,to,time,limit_mw
                    ac,2017-01-01T01:00,,,90
                    ac,,,2017-01-01T02:00,60""",
            "renewables.csv", "source,bus,share\nwind,a,0.8\nwind,b,0.2",
            "storage.csv", "storage,power_mw,energy_mwh,efficiency,bus\nbattery,5,10,0.81,b");

    @TempDir
    Path home;

    private Path folder;
    private final List<String> notices = new ArrayList<>();

    static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    @BeforeEach
    void writeTheFolder() throws IOException {
        folder = write(home.resolve("G"));
    }

    @Test
    void demandIsSharedOutAndMustTakeLowersEveryBusAlike() throws IOException {
        Case problem = read();
        assertArrayEquals(new double[] {0, 40, 120, 40}, demand(problem, 0), 1e-9);
        assertArrayEquals(new double[] {0, 54, 162, 54}, demand(problem, 1), 1e-9);
        assertEquals(
                List.of("wind@a", "wind@b"),
                problem.renewables().stream().map(Renewable::id).toList());
        assertEquals(120, problem.renewables().get(0).availableMw(0), 1e-9);
    }

    @Test
    void limitsFallBackOnEachOtherAndTheLowestOfAnHourHolds() throws IOException {
        assertEquals(
                List.of(
                        "ab a b 0.1 0.0 Infinity  Infinity/Infinity Infinity/Infinity Infinity/Infinity"
                                + " Infinity/Infinity Infinity/Infinity Infinity/Infinity",
                        "ac a c 0.1 0.0 Infinity  80.0/80.0 150.0/150.0 90.0/90.0 150.0/150.0 60.0/60.0 150.0/150.0",
                        "cb c b 0.1 0.0 Infinity " + " 100.0/Infinity".repeat(6),
                        "=tie c <d> Infinity " + " 70.0/0.0".repeat(3),
                        "into c {ac=1.0, cb=-1.0} Infinity " + " 200.0/200.0".repeat(3)),
                corridors(read()));
    }

    @Test
    void flagsChangeTheOutagesAndPricesOrLeaveTheNetworkOut() throws IOException {
        assertEquals(List.of(0), network(read()).outages());
        assertEquals(List.of(0, 1, 2), network(read("--line-outages=all")).outages());
        assertEquals(List.of(), network(read("--line-outages=none")).outages());
        Network priced = network(read("--overflow-price=500"));
        assertEquals(List.of(0), priced.outages());
        assertTrue(priced.corridors().stream().allMatch(each -> each.overflowPricePerMwh() == 500));
        Case plain = read("--one-bus");
        assertTrue(plain.network().isEmpty());
        assertEquals(270, plain.demandMw(1));
        assertEquals(
                60,
                network(read("--from=2017-01-01T02:00")).lines().get(1).limit().forwardMw(0));
    }

    @Test
    void farmsWithoutABidAreTheWindThatASweepMoves() throws IOException {
        Files.writeString(folder.resolve("renewables.csv"), """
                source,bus,column,share,bid
                Mesa,a,,0.5,
                Ridge,a,,0.3,
                solar,b,east_mw,,0""");
        List<Renewable> sources = read().renewables();
        assertEquals(
                List.of("wind@a", "solar@b"),
                sources.stream().map(Renewable::id).toList());
        assertEquals(120, sources.get(0).availableMw(0), 1e-9);
        assertTrue(notices.toString().matches(".*no bid for Mesa, Ridge.*shares out 80.0%.*"), notices::toString);
    }

    @Test
    void aSpreadsheetsSerialNumberNamesOneHour() throws IOException {
        Files.writeString(folder.resolve("line-limits.csv"), "line,time,limit_mw\nac,42736.0416666667,5");
        assertEquals(80, network(read()).lines().get(1).limit().forwardMw(2));
    }

    @Test
    void anExportIsTheSameCase() throws IOException {
        Case problem = read();
        Cases.export(Settings.NONE.with("case", folder), Format.CASE, home.resolve("copy"), notice -> {});
        Cases.export(problem, Format.CASE, home.resolve("java"));
        for (String name : List.of("copy", "java")) {
            folder = home.resolve(name);
            assertSame(problem, read());
        }
    }

    @Test
    void manyShapesOfDemandAndNegativeOnesSurviveAnExport() throws IOException {
        Case small = read();
        List<Bus> buses = new ArrayList<>(network(small).buses());
        List<Link> links = new ArrayList<>(network(small).links());
        Map<String, double[]> demand = new HashMap<>();
        for (int bus = 0; bus < 60; bus++) {
            buses.add(new Bus("n" + bus));
            links.add(new Link("l" + bus, "a", "n" + bus, links.get(0).limit()));
            demand.put("n" + bus, new double[] {1, bus, 40 - bus});
        }
        Case problem = small.toBuilder()
                .network(Network.of(buses, network(small).lines(), links, List.of()), demand)
                .build();
        folder = home.resolve("many");
        Cases.export(problem, Format.CASE, folder);
        assertTrue(Files.exists(folder.resolve("bus-demand.csv")));
        assertSame(problem, read());
    }

    @Test
    void zonesNeedNoReactanceAndMayBeSavedByASpreadsheet() throws IOException {
        Files.delete(folder.resolve("line-limits.csv"));
        Files.writeString(
                folder.resolve("lines.csv"),
                "\uFEFFName;From;To;Limit (MW)\r\nx;a;b;10,5\r\ny;b;c;20\r\nz;c;<d>;30\r\n;;;\r\n");
        assertEquals(10.5, network(read()).links().get(0).limit().backwardMw(0));
        assertTrue(notices.toString().contains("each flow is chosen freely"), notices::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            fleet.csv; 4,c; 4,x; fleet.csv, line 3: there is no bus "x" in
            fleet.csv; 1,a; 1,; fleet.csv, line 2: bus is blank
            storage.csv; 0.81,b; 0.81,B; storage.csv, line 2: there is no bus "B"
            renewables.csv; wind,b; wind,e; renewables.csv, line 3: there is no bus "e"
            renewables.csv; wind,b; wind,a; renewables.csv, line 3: source is "wind"
            lines.csv; a,c,0.1; a,z,0.1; lines.csv, line 3: there is no bus "z"
            lines.csv; a,c,0.1; a,c,0; lines.csv, line 3: reactance_pu is "0"
            lines.csv; a,c,0.1; a,c,; lines.csv, line 3: reactance_pu is blank
            lines.csv; a,c,0.1; a,a,0.1; lines.csv, line 3: line ac leads from bus a to itself
            lines.csv; 0.1,100,inf; 0.1,-100,; lines.csv, line 4: no flow is at most -100
            lines.csv; cb,,c; ab,,c; lines.csv, line 4: the id "ab"
            lines.csv; cb,,c,b,0.1; cb,link,c,b,0.1; line 2: outage is "yes", but the loss of ab would split
            lines.csv; link,c,<d>; link,c,a; buses.csv, line 5: bus <d> has demand, but no line or link
            lines.csv; ac|cb; ac|bc; line 6: members is "ac|bc", but bc is no line
            lines.csv; 1|-1; 1; line 6: members is
            lines.csv; link; wire; line 5: kind is "wire"
            line-limits.csv; ac,,; ca,,; line-limits.csv, line 3: line is "ca"
            buses.csv; b,west; a,west; buses.csv, line 3: bus "a" stands twice
            buses.csv; 32,-102; -102,32; buses.csv, line 2: bus a lies at latitude -102
            buses.csv; east_mw; north_mw; buses.csv, line 5: demand_column is "north_mw"
            buses.csv; demand_share,demand_column; p,q; puts demand at no bus
            series.csv; 0,0,90; 0,0,290; At 2017-01-01T02:00 the series' demand is 250.0 MW
            """)
    void aBadFileIsNamedWithItsLine(String name, String right, String wrong, String expected) throws IOException {
        Files.writeString(folder.resolve(name), FILES.get(name).replace(right, wrong));
        String message = assertThrows(BadInputException.class, this::read).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource({"renewables.csv, wind needs a bus", "buses.csv, lines.csv needs buses"})
    void aMissingFileIsAskedFor(String name, String expected) throws IOException {
        Files.delete(folder.resolve(name));
        String message = assertThrows(BadInputException.class, this::read).getMessage();
        assertTrue(message.contains(expected), message);
    }

    private Case read(String... flags) throws IOException {
        return Cases.read(Settings.parse(List.of(flags)).with("case", folder), notices::add);
    }

    private static void assertSame(Case expected, Case found) {
        assertEquals(corridors(expected), corridors(found));
        assertEquals(network(expected).buses(), network(found).buses());
        assertEquals(network(expected).outages(), network(found).outages());
        assertEquals(expected.storage(), found.storage());
        assertEquals(places(expected), places(found));
        IntStream.range(0, 3).forEach(hour -> assertArrayEquals(demand(expected, hour), demand(found, hour), 1e-9));
    }

    private static List<String> places(Case problem) {
        List<String> places = new ArrayList<>();
        problem.units().forEach(unit -> places.add(unit.bus()));
        problem.renewables()
                .forEach(each -> places.add(
                        String.format(Locale.ROOT, "%s %.9f %f", each.id(), each.availableMw(1), each.bidPerMwh())));
        return places;
    }

    private static Network network(Case problem) {
        return problem.network().orElseThrow();
    }

    private static double[] demand(Case problem, int hour) {
        return IntStream.range(0, problem.buses())
                .mapToDouble(bus -> problem.demandMw(bus, hour))
                .toArray();
    }

    private static List<String> corridors(Case problem) {
        List<String> texts = new ArrayList<>();
        for (Corridor each : network(problem).corridors()) {
            StringBuilder text = new StringBuilder(each.id() + " ");
            if (each instanceof Line line) {
                text.append(line.from() + " " + line.to() + " " + line.reactancePu() + " " + line.phaseShiftDegrees());
            } else {
                text.append(
                        each instanceof Link link ? link.from() + " " + link.to() : ((FlowInterface) each).weights());
            }
            text.append(" " + each.overflowPricePerMwh() + " ");
            for (int hour = 0; hour < problem.hours(); hour++) {
                text.append(
                        " " + each.limit().forwardMw(hour) + "/" + each.limit().backwardMw(hour));
                if (each instanceof Line line) {
                    text.append(" " + line.emergencyLimit().forwardMw(hour) + "/"
                            + line.emergencyLimit().backwardMw(hour));
                }
            }
            texts.add(text.toString());
        }
        return texts;
    }
}
