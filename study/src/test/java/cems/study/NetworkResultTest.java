package cems.study;

import static cems.testing.Browser.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.TableOptions;
import cems.model.Case;
import cems.model.Prices;
import cems.model.Rule;
import cems.model.ShadowPrice;
import cems.model.SolveOptions;
import cems.study.internal.results.WarmStart;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A triangle of equal lines, worked out on paper. Two thirds of what bus a sends to bus c take the line ac, so its limit
 * of 80 MW lets 120 MW out. Bus d lies behind a link of 10 MW, and sheds its other 5 MW.
 */
class NetworkResultTest {
    private static final double OBJECTIVE = 1200 + 80 * 20 + 2 * (40 * 40 + 5 * 1000);

    @TempDir
    static Path home;

    @TempDir
    Path copy;

    private static Case problem;

    @BeforeAll
    static void solve() throws IOException {
        String name = '"' + HOSTILE.replace("\"", "\"\"") + '"';
        Map<String, String> files = Map.of(
                "case.toml", "wind_bid = -20",
                "series.csv", "time,demand_mw,wind_mw\n2017-01-01T00:00,165,0\n2017-01-01T01:00,165,200",
                "fleet.csv", """
                        unit,fuel,qmin_mw,qmax_mw,a_mmbtu_per_mwh,b_mmbtu_per_h,fuel_price_per_mmbtu,bus
                        cheap,coal,0,300,10,0,1,a
                        dear,gas,0,300,10,0,4,c""",
                "buses.csv",
                        "bus,zone,lat,lon,demand_share\na," + name
                                + ",32,-102,\nb,,33,-99,\nc,,30,-98,150\nd,,30,-95,15",
                "lines.csv",
                        "line,kind,from,to,x,limit_mw\nab,,a,b,0.1,\nac,,a,c,0.1,80\nbc,,b,c,0.1,\n=tie,link,c,d,,10",
                "renewables.csv", "source,bus\nwind,a");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(home.resolve(file.getKey()), file.getValue());
        }
        SolveJob job = new SolveJob(Settings.NONE.with("case", home).with("gap", 0), home.resolve("out"), notice -> {});
        job.run();
        problem = job.problem();
    }

    @Test
    void theTablesHoldThePricesFlowsAndRents() throws IOException {
        assertArrayEquals(
                new double[] {10, 25, 40, 1000, -20, 10, 40, 1000}, column("bus-hours.csv", "price_per_mwh"), 1e-5);
        assertEquals(10 - (150 * 40 + 15 * 1000) / 165.0, column("bus-hours.csv", "congestion_per_mwh")[0], 1e-5);
        assertArrayEquals(new double[] {0, 0, 0, 0, 80, 0, 0, 0}, column("bus-hours.csv", "curtailed_mw"), 1e-5);
        assertArrayEquals(new double[] {40, 80, 40, 10, 40, 80, 40, 10}, column("flows.csv", "mw"), 1e-5);
        assertArrayEquals(new double[] {45, 960, 90, 960}, column("shadow-prices.csv", "shadow_price_per_mwh"), 1e-5);
        assertArrayEquals(new double[] {120 * 10, 2 * 40 * 40}, column("unit-totals.csv", "energy_revenue"), 1e-3);
        assertArrayEquals(
                new double[] {2 * 960 * 10, 135 * 80}, column("table-limits.csv", "Congestion rent ($)"), 1e-3);
    }

    @Test
    void theFolderAndItsBareScheduleBothPassAtTheSameCost() throws IOException {
        Files.copy(home.resolve("out/schedule.csv"), copy.resolve("alone.csv"));
        for (Path stated : List.of(home.resolve("out"), home.resolve("out/schedule.csv"), copy.resolve("alone.csv"))) {
            Results.Verdict verdict = check(stated);
            assertTrue(verdict.passed(), stated + ": " + verdict.audit().violations() + verdict.misstated());
            assertEquals(OBJECTIVE, verdict.audit().totals().objective(), 1e-3);
        }
    }

    @Test
    void anotherToolsScheduleThatOverloadsALineFailsByItsName() throws IOException {
        Path file = Files.writeString(copy.resolve("theirs.csv"), """
                time,unit,state,mw
                2017-01-01T00:00,cheap,on,160
                2017-01-01T00:00,dear,off,0
                2017-01-01T01:00,cheap,off,0
                2017-01-01T01:00,dear,on,40""");
        assertEquals(
                List.of(Rule.FLOW_LIMIT + " ac 0"),
                check(file).audit().violations().stream()
                        .map(each -> each.rule() + " " + each.unit() + " " + each.hour())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            flows.csv; ab,40.000; ab,41.000; flows.csv, line 2: mw
            flows.csv; tie,10.000; tie,9.000; below the demand
            bus-hours.csv; a,10.000; a,11.000; energy_revenue
            bus-hours.csv; b,25.000; b,26.000; congestion_per_mwh
            bus-hours.csv; a,10.000; a,; lacks some
            shadow-prices.csv; 45.000; 46.000; flows.csv, line 3: shadow_price_per_mwh
            hours.csv; 0.000,5.000; 0.000,0.000; unserved_mw
            """)
    void aFalseFigureFailsTheCheck(String name, String right, String wrong, String expected) throws IOException {
        for (String file : home.resolve("out").toFile().list((folder, file) -> !file.endsWith(".html"))) {
            Files.copy(home.resolve("out").resolve(file), copy.resolve(file));
        }
        Files.writeString(
                copy.resolve(name), Files.readString(copy.resolve(name)).replace(right, wrong));
        Results.Verdict verdict = check(copy);
        assertFalse(verdict.passed());
        String said = verdict.audit().violations() + " " + verdict.misstated();
        assertTrue(said.contains(expected), said);
    }

    @Test
    void aLaterSolveStartsFromTheLimitsThatBound() throws IOException {
        Files.copy(home.resolve("out/schedule.csv"), copy.resolve("schedule.csv"));
        Files.copy(home.resolve("out/bus-hours.csv"), copy.resolve("bound-bus-prices.csv"));
        Files.writeString(
                copy.resolve("bound-shadow-prices.csv"),
                "time,line,outage,shadow_price_per_mwh\n2017-01-01T01:00,ac,,90\n2017-01-01T01:00,gone,,1");
        Files.writeString(copy.resolve("bound-prices.csv"), """
                time,energy_per_mwh,reserve_per_mwh,co2_cap_per_ton,so2_cap_per_lb,nox_cap_per_lb
                2017-01-01T00:00,1,0,0,0,0
                2017-01-01T01:00,1,0,0,0,0""");
        Prices start = WarmStart.from(copy, problem, SolveOptions.defaults(), notice -> {})
                .startPrices()
                .orElseThrow();
        assertEquals(
                List.of(new ShadowPrice("ac", "", 90)), start.network().get(1).shadowPrices());
        assertEquals(-20, start.busPerMwh(0, 1), 1e-5);
    }

    @Test
    void theMapFollowsItsSliderAndPrints() throws Exception {
        try (Browser page = Browser.open(home.resolve("out/report.html"))) {
            assertArrayEquals(new double[] {-20, 10, 40, 1000}, page.drawn("map", "buses", 2));
            assertArrayEquals(new double[] {80}, page.drawn("map", "curtailed", 2));
            assertEquals(
                    2L,
                    page.onChart("map", "return chart.getOption().series.find(s => s.name === 'binding').data.length"));
            assertTrue(page.hover("map", -102, 32).contains(HOSTILE));
            page.click("#map input[type=checkbox]");
            assertArrayEquals(new double[] {-5, 17.5, 40, 1000}, page.drawn("map", "buses", 2));
            page.run(
                    "const slider = document.querySelector('#map input'); slider.value = 0; slider.dispatchEvent(new Event('input', {bubbles: true}))");
            assertArrayEquals(new double[] {10, 25, 40, 1000}, page.drawn("map", "buses", 2));
            assertArrayEquals(new double[0], page.drawn("map", "curtailed", 2));
            assertTrue(page.text("#limits").contains("a to c"));
            page.assertPrintsEveryChart();
        }
    }

    private static Results.Verdict check(Path stated) throws IOException {
        return Results.check(stated, problem, TableOptions.DEFAULT, notice -> {});
    }

    private static double[] column(String file, String name) throws IOException {
        List<String> lines = Files.readAllLines(home.resolve("out").resolve(file));
        int at = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[at]))
                .toArray();
    }
}
