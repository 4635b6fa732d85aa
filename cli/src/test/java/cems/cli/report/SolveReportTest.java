package cems.cli.report;

import static cems.testing.Browser.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Case;
import cems.model.Checker;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Prices;
import cems.model.Schedule;
import cems.model.Unit;
import cems.model.UnitState;
import cems.model.Window;
import cems.study.internal.report.Proof;
import cems.study.internal.report.SolveReport;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveReportTest {
    private static final LocalDateTime START = LocalDateTime.of(2017, 1, 1, 0, 0);

    @TempDir
    Path folder;

    @Test
    void showsTheSchedule() throws IOException {
        Unit peaker = unit(HOSTILE, "gas", 4).toBuilder()
                .startupProfileMw(List.of(5.0))
                .hotStart(25, Emissions.NONE)
                .build();
        Case problem = Case.builder(START, new double[] {70, 110, 160})
                .units(List.of(peaker, unit("base", "coal", 2)))
                .wind(new double[] {50, 5, 0}, -20)
                .build();
        Schedule schedule = Schedule.builder(problem)
                .unit(0, 1, UnitState.STARTING, 5)
                .unit(0, 2, UnitState.ON, 50)
                .unit(1, 0, UnitState.ON, 40)
                .unit(1, 1, UnitState.ON, 100)
                .unit(1, 2, UnitState.ON, 100)
                .curtailedMw(0, 0, 20)
                .unservedMw(2, 10)
                .build();
        Prices prices = new Prices(List.of(-20.0, 20.0, 1000.0), List.of(0.0, 0.0, 0.0), Emissions.NONE);
        try (Browser browser =
                open(problem, schedule, Optional.of(prices), new Proof(17_127, 0.01, false, List.of()))) {
            // Coal 240 MWh x $20, gas 50 MWh x $40, a start of $100, $10,000 unserved and a penalty of $400.
            assertEquals(
                    "This schedule costs $17,300 with its curtailment penalty. None can cost less than $17,127,"
                            + " a gap of 1.000%.",
                    browser.text(".finding"));
            assertTrue(browser.text(".warnings").contains("stopped before"));
            assertTrue(browser.text(".warnings").contains("10 MWh of demand went unserved"));
            assertArrayEquals(
                    new double[] {30, 5, 0},
                    Arrays.stream(browser.drawn("generation", "wind", 1))
                            .distinct()
                            .toArray());
            assertArrayEquals(new double[] {-20, -20, 20, 20, 1000, 1000}, browser.drawn("prices", "energy", 1));
            assertArrayEquals(new double[] {2000, 100, 0, 0}, browser.drawn("cost", "gas", 0));
            assertArrayEquals(new double[] {0, 0, 10_000, 400}, browser.drawn("cost", "system", 0));
            assertEquals("2017-01-01 01:00" + HOSTILE + "starting", browser.hover("commitment", middleOf(1), 1));
            assertEquals("2017-01-01 00:00base40% of QMAX", browser.hover("commitment", middleOf(0), 0));
            assertTrue(browser.texts("#units td").contains(HOSTILE));
            assertTrue(Files.readString(browser.saveSvg("commitment", folder)).contains("data:image/png"));
        }
        assertEquals(
                List.of(
                        "time,coal_mw,gas_mw,wind_mw,unserved_mw,curtailed_mw,demand_mw",
                        "2017-01-01T00:00,40,0,30,0,20,70",
                        "2017-01-01T01:00,100,5,5,0,0,110",
                        "2017-01-01T02:00,100,50,0,10,0,160"),
                Files.readAllLines(folder.resolve("chart-generation.csv")));
    }

    @Test
    void aRollingYearIsSmallAndClaimsNoBound() throws IOException {
        List<Unit> units =
                IntStream.range(0, 300).mapToObj(i -> unit("u" + i, "gas", 3)).toList();
        double[] demand = IntStream.range(0, 8760)
                .mapToDouble(hour -> 100 * Math.rint(150 + 100 * Math.sin(hour * Math.PI / 12)))
                .toArray();
        Case problem = Case.builder(START, demand).units(units).build();
        Schedule.Builder schedule = Schedule.builder(problem);
        for (int hour = 0; hour < demand.length; hour++) {
            for (int unit = 0; unit < demand[hour] / 100; unit++) {
                schedule.unit(unit, hour, UnitState.ON, 100);
            }
        }
        List<Window> windows = List.of(
                new Window(0, 4380, 24, 9, 8, 0.0004, true, 1), new Window(4380, 4380, 0, 9, 8, 0.0009, true, 1));
        List<Double> energy = IntStream.range(0, 8760)
                .mapToObj(hour -> hour == 9 ? 1000.0 : 30)
                .toList();
        Prices prices = new Prices(energy, Collections.nCopies(8760, 0.0), Emissions.NONE);
        Proof proof = new Proof(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true, windows);
        try (Browser browser = open(problem, schedule.build(), Optional.of(prices), proof)) {
            assertTrue(browser.text(".finding").endsWith("widest gap is 0.090%. The solve proved no bound."));
            assertFalse(browser.text("main").contains("∞"));
            assertEquals(List.of("0.040", "0.090"), browser.texts("#windows td:nth-child(6)"));
            assertEquals(15_000, browser.drawn("daily-generation", "gas", 1)[200], 10);
            assertTrue(browser.text("#prices figcaption").contains("Above the axis: 1 hour, up to 1,000 $/MWh."));
            assertEquals(60L, browser.onChart("prices", "return chart.getOption().yAxis[0].max"));
        }
        assertTrue(Files.size(folder.resolve("report.html")) < 2_500_000);
    }

    private Browser open(Case problem, Schedule schedule, Optional<Prices> prices, Proof proof) throws IOException {
        new SolveReport(problem, schedule, Checker.check(problem, schedule).totals(), prices, proof, Optional.empty())
                .writeTo(folder);
        return Browser.open(folder.resolve("report.html"));
    }

    private static long middleOf(int hour) {
        return START.plusHours(hour).plusMinutes(30).toInstant(ZoneOffset.UTC).toEpochMilli();
    }

    private static Unit unit(String id, String fuel, double pricePerMmbtu) {
        return Unit.builder(id, fuel)
                .minMw(40)
                .maxMw(100)
                .fuelCurve(FuelCurve.line(10, 0))
                .fuelPricePerMmbtu(pricePerMmbtu)
                .build();
    }
}
