package cems.study.internal.sweep;

import static cems.testing.Browser.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Breakdown;
import cems.model.Effect;
import cems.model.EmissionSpread;
import cems.model.Emissions;
import cems.model.Interval;
import cems.model.Pollutant;
import cems.model.Tightening;
import cems.study.internal.ensemble.EffectKind;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepReportTest {
    @TempDir
    Path folder;

    @Test
    void aSweepShowsEachEffectWithItsInterval() throws IOException {
        Curve curve = curve(Map.of(), 500, Optional.of(new Interval(-100, 700)));
        try (Browser browser = open(curve)) {
            assertEquals(
                    "Against a bid of 0 $/MWh, one of -26 takes 40 MWh more wind. It changes resource cost by +$500 (+5.00%),"
                            + " proven -$100 to +$700; and CO2 by -20 tons (-2.00%), proven -31 to -9. The bounds prove a fall"
                            + " in CO2. For resource cost the interval includes zero, so no effect is proven.",
                    browser.text(".finding"));
            assertTrue(browser.hover("cost", -26, 500).endsWith("500 (-100 to 700)"));
            assertTrue(browser.hover("co2", -26, -20).endsWith("-20 (-31 to -9)"));
            assertTrue(Finding.of(curve).get(2).contains("stalled"));
            assertTrue(Finding.of(curve).get(2).contains("CO2 by -26 to -14 tons"));
            assertArrayEquals(new double[] {100, 60}, browser.drawn("curtailment", "wind", 1));
            assertArrayEquals(new double[] {-50, 10}, browser.drawn("fuels", "wind", 0));
            assertTrue(browser.texts("#effects td").contains("includes zero"));
            assertTrue(browser.texts("#causes td").contains("12.50"));
        }
        assertTrue(Files.readAllLines(folder.resolve("chart-cost.csv")).contains("wind,,-26,500,-100,700,"));
    }

    @Test
    void aStudyComparesMixesWithinEachSettingAndShowsItsFailures() throws IOException {
        try (Browser browser = open(
                curve(Map.of("mix", HOSTILE, "co2_price", "0"), 500, Optional.of(new Interval(400, 700))),
                curve(Map.of("mix", "coal", "co2_price", "0"), 200, Optional.of(new Interval(-1, 300))),
                curve(Map.of("mix", "coal", "co2_price", "40"), 900, Optional.empty()),
                Curve.failed(Map.of("mix", "empty"), "wind", HOSTILE))) {
            assertEquals(
                    "Over 3 cases, moving the bid of wind from 0 to -26 $/MWh changes resource cost by +2.00% to +9.00%"
                            + " and CO2 by -2.00%. The bounds prove a rise in resource cost in 1 case and a fall in CO2 in 3 cases.",
                    browser.text(".finding"));
            assertEquals("No result for mix empty: " + HOSTILE, browser.text(".warnings"));
            assertArrayEquals(new double[] {0, 500}, browser.drawn("cost-1", HOSTILE, 1));
            assertArrayEquals(new double[] {0, 900}, browser.drawn("cost-2", "coal", 1));
            assertTrue(browser.texts("h2").contains("Effects of the bid, with co2_price 40"));
            assertTrue(browser.text("#cost-2 figcaption").contains("proves no interval"));
        }
    }

    @Test
    void aStudyWithoutResultsSaysSo() throws IOException {
        try (Browser browser = open(Curve.failed(Map.of(), "wind", "it is infeasible"))) {
            assertEquals("No case gave a result.", browser.text(".finding"));
            assertEquals("No result: it is infeasible", browser.text(".warnings"));
        }
    }

    @Test
    void anIntervalIsRoundedOutwardButNotForASolversRounding() {
        assertEquals("-$223,000 to +$70,300", Phrases.range(EffectKind.COST, new Interval(-222_100, 70_210)));
        assertEquals("+0.25 to +400", Phrases.range(EffectKind.CO2, new Interval(0.25, 400.00005)));
    }

    private Browser open(Curve... curves) throws IOException {
        SweepReport.of("Bids", List.of(curves)).write(folder.resolve("report.html"));
        return Browser.open(folder.resolve("report.html"));
    }

    private static Curve curve(Map<String, String> settings, double cost, Optional<Interval> proven) {
        Breakdown none = new Breakdown(0, 0, Map.of(), Map.of());
        Breakdown moved = new Breakdown(-400, 30, Map.of("turbine", 2), Map.of("coal", -50.0, "gas", 10.0));
        Effect nothing = new Effect(0, 0, proven.map(interval -> new Interval(0, 0)), Emissions.NONE, none);
        Effect effect = new Effect(
                40,
                cost,
                proven,
                new Emissions(-20, 0, 0),
                moved,
                Optional.empty(),
                Map.of(Pollutant.CO2, new Interval(-31, -9)));
        return new Curve(
                settings,
                "wind",
                0,
                List.of(row(0, nothing), row(-26, effect)),
                "",
                Optional.of(new Basis(2, 1, 3, 0.001, Tightening.STALLED, List.of(), Optional.empty())),
                List.of());
    }

    private static BidResult row(double bid, Effect effect) {
        double co2 = 1000 + effect.emissions().co2Ton();
        Map<String, Object> summary = Map.of(
                "resource_cost",
                10_000 + effect.cost(),
                "co2_ton",
                co2,
                "curtailed_mwh",
                100 - effect.extraMwh(),
                "starts",
                4);
        EmissionSpread spread = new EmissionSpread(2, new Emissions(co2 - 3, 0, 0), new Emissions(co2 + 3, 0, 0));
        return new BidResult(bid, summary, effect.breakdown(), effect, spread);
    }
}
