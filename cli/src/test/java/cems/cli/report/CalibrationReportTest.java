package cems.cli.report;

import static cems.testing.Browser.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.cli.Cems;
import cems.ingest.internal.table.CsvWriter;
import cems.study.internal.calibration.CalibrationPages;
import cems.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages of synthetic units that burn 100 MMBtu/h and 8 MMBtu/MWh. */
class CalibrationReportTest {
    private static final int DAYS = 40;
    private static final String CYCLER = "../A#1<b>";

    /** The cycler's output in each hour of a day. */
    private static final int[] DAY = {
        0, 0, 0, 0, 0, 0, 20, 50, 100, 100, 150, 200, 200, 200, 180, 160, 140, 120, 100, 100, 100, 0, 0, 0
    };

    @TempDir
    static Path folder;

    @BeforeAll
    static void calibrate() throws IOException {
        Path records = folder.resolve("hourly.csv");
        try (CsvWriter csv = CsvWriter.create(
                records,
                "State",
                "Facility Name",
                "Facility ID",
                "Unit ID",
                "Date",
                "Hour",
                "Operating Time",
                "Gross Load (MW)",
                "Heat Input (mmBtu)",
                "NOx Mass (lbs)",
                "Primary Fuel Type",
                "Unit Type")) {
            write(csv, CYCLER, hour -> DAY[hour % 24]);
            write(csv, "BASE", hour -> 300 + 10 * (hour % 11));
            write(csv, "IDLE", hour -> 0);
        }
        Cems.run("ingest", records.toString(), "--store", path("store")).exits(0);
        Cems.run("calibrate", "--store", path("store"), "--out", path("fleet")).exits(0);
    }

    @Test
    void theFleetsReportListsEveryUnitAndLeadsToItsPage() {
        try (Browser browser = Browser.open(folder.resolve("fleet/report.html"))) {
            assertEquals(
                    List.of("7_IDLE", HOSTILE), browser.texts("#excluded td").subList(0, 2));
            assertEquals(List.of("7_BASE"), browser.type("#units input", "base").texts("#units a"));
            assertEquals(
                    "7_BASE " + HOSTILE,
                    browser.click("#units tr:not([hidden]) a").text("h1"));
            assertTrue(browser.text("main").contains("no complete start"));
            browser.click("main > p > a");
            // The larger unit spreads its no-load fuel thinner, so its 400 MW come first.
            assertTrue(browser.hover("merit-order", 200, 10).startsWith("7_BASE " + HOSTILE));
            assertEquals(
                    "7_" + CYCLER + " " + HOSTILE,
                    browser.follow("merit-order", 500, 10).text("h1"));
        }
    }

    @Test
    void aUnitsPageDrawsItsRecordsAndItsFit() throws IOException {
        Cems.run("calibrate", "--store", path("store"), "--unit", "7_" + CYCLER, "--out", path("unit"))
                .exits(0);
        Path alone = Files.copy(folder.resolve("unit/report.html"), folder.resolve("alone.html"));
        try (Browser browser = Browser.open(alone)) {
            String steady = "steady (" + 13 * DAYS + " h)";
            double[] mw = browser.drawn("fuel-line", steady, 0);
            assertArrayEquals(Arrays.stream(DAY, 8, 21).asDoubleStream().toArray(), Arrays.copyOf(mw, 13));
            assertArrayEquals(
                    Arrays.stream(mw).map(each -> 100 + 8 * each).toArray(), browser.drawn("fuel-line", steady, 1));
            assertArrayEquals(new double[] {900, 1700}, browser.drawn("fuel-line", "fitted line", 1), 1);
            assertArrayEquals(new double[] {0, 20, 50, 100}, browser.drawn("start-output", "fitted profile", 1));
            assertArrayEquals(
                    new double[] {0, 260, 500, 900}, Arrays.copyOf(browser.drawn("start-fuel", "observed", 1), 4));
            assertEquals(9, browser.drawn("start-tiers", "measured", 0)[1]);
            assertEquals(760, browser.drawn("start-tiers", "measured", 1)[1]);
            assertArrayEquals(
                    new double[] {0, 50, 50, 0, 0, -20}, Arrays.copyOf(browser.drawn("ramps", "steady", 1), 6));
            assertEquals(0.5, browser.drawn("nox-by-day", "steady hours", 1)[DAYS - 1]);
            assertTrue(browser.text("#co2 figcaption").contains("reported none"));
            assertTrue(browser.text("#timeline figcaption").contains("off for " + 9 * DAYS + " hours"));
            assertTrue(browser.texts("#parameters td").contains("20, 50 MW"));
            for (String figure : List.of("fuel-line", "start-output", "timeline")) {
                assertTrue(Files.readString(browser.saveSvg(figure, folder)).contains("Output (MW)"));
            }
        }
    }

    @Test
    void aPagesNameIsSafeAndStandsForOneUnit() {
        assertEquals("units/7_~2e~2e~2fA~231~7e~c3~a9.html", CalibrationPages.address("7_../A#1~é"));
    }

    private static void write(CsvWriter csv, String unit, IntUnaryOperator output) throws IOException {
        for (int hour = 0; hour < 24 * DAYS; hour++) {
            int mw = output.applyAsInt(hour);
            int heat = mw == 0 ? 0 : 100 + 8 * mw;
            LocalDate day = LocalDate.of(2023, 1, 1).plusDays(hour / 24);
            csv.row(
                    "TX",
                    HOSTILE,
                    7,
                    unit,
                    day,
                    hour % 24,
                    Math.min(mw, 1),
                    mw,
                    heat,
                    heat / 2,
                    "Pipeline Natural Gas",
                    "Combined cycle");
        }
    }

    private static String path(String name) {
        return folder.resolve(name).toString();
    }
}
