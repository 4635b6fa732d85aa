package cems.cli.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.FleetFile;
import cems.calibrate.internal.synthetic.SyntheticSeries;
import cems.cli.Cems;
import cems.model.Unit;
import cems.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code cems calibrate} on four states' real records. */
class CalibrateCommandTest {
    @TempDir
    static Path folder;

    private static Path store;

    @BeforeAll
    static void ingest() {
        store = folder.resolve("store");
        Cems.run(
                        "ingest",
                        Needs.shared("data/cems/wv-2017"),
                        Needs.shared("data/cems/id-2018"),
                        Needs.shared("data/cems/ny-2017"),
                        Needs.shared("data/cems/tx-2017"),
                        Needs.shared("data/facilities"),
                        "--store",
                        store)
                .exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "WV,56,--segments=3",
        "ID,8,--method=paper",
        "ID,8,--startup-hours=0",
        "NY,316,--net",
        "TX,389,--add-steam"
    })
    void everyUnitIsAccountedForAndTheFleetSolvesWithoutAnEdit(String state, int units, String flag, @TempDir Path out)
            throws IOException {
        Cems calibrated = Cems.run("calibrate", "--store", store, "--state", state, flag, "--out", out)
                .exits(0);

        List<Unit> fleet = FleetFile.read(out.resolve("fleet.csv"));
        assertEquals(
                units,
                fleet.size() + Files.readAllLines(out.resolve("excluded.csv")).size() - 1);
        assertTrue(calibrated.out().contains("of the CO2"), calibrated.out());
        assertTrue(Files.exists(out.resolve("report.html")));
        SyntheticSeries.write(
                out.resolve("series.csv"),
                LocalDate.of(2018, 1, 1),
                12,
                fleet.stream().mapToDouble(Unit::maxMw).sum());
        Cems.run(
                        "solve",
                        "--fleet",
                        out.resolve("fleet.csv"),
                        "--series",
                        out.resolve("series.csv"),
                        "--gap",
                        0.02,
                        "--out",
                        out.resolve("result"))
                .exits(0);
    }

    @Test
    void oneUnitIsPrintedWithItsEvidenceAndPlot() {
        String out = Cems.run("calibrate", "--store", store, "--unit", "3944_1")
                .exits(0)
                .out();

        for (String expected :
                List.of("Harrison", "MMBtu/MWh at QMIN", "95% interval", "starts", "* fitted line", "****")) {
            assertTrue(out.contains(expected), expected + " in " + out);
        }
    }

    @ParameterizedTest
    @CsvSource({"3944-1", "39441", "harison 1"})
    void aMistypedIdGetsTheNearestFirst(String typed) {
        String err = Cems.run("calibrate", "--store", store, "--unit", typed)
                .exits(2)
                .err();

        assertTrue(err.contains("The nearest are:\n  3944_1  Harrison"), err);
    }

    @Test
    void theHoldoutAgreesWithTheSharedScorer(@TempDir Path out) throws IOException, InterruptedException {
        Cems.run("calibrate", "--store", store, "--state", "WV", "--holdout", "--out", out.resolve("year"))
                .exits(0);
        Cems.run("calibrate", "--store", store, "--state", "WV", "--to", "2017-06-30", "--out", out)
                .exits(0);
        List<String> command = new ArrayList<>(List.of(
                Needs.pandas(),
                "-B",
                Needs.shared("baselines/score_fleet.py").toString(),
                out.resolve("fleet.csv").toString()));
        for (String month : List.of("07", "08", "09", "10", "11", "12")) {
            command.add(Needs.shared("data/cems/wv-2017/epacems2017wv" + month + ".zip")
                    .toString());
        }
        Process scorer = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String[] theirs = new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("[^0-9.]+");
        assertEquals(0, scorer.waitFor());

        String[] ours =
                Files.readAllLines(out.resolve("year/holdout.csv")).get(1).split(",");
        assertEquals("2017-07-01", ours[1]);
        for (int figure = 2; figure <= 4; figure++) {
            assertEquals(Double.parseDouble(theirs[figure]), Double.parseDouble(ours[figure]), 2e-4);
        }
    }

    @Test
    void overridesReachTheFleetAndAWrongIdWritesNothing(@TempDir Path out) throws IOException {
        Path good = Files.writeString(out.resolve("good.csv"), "unit,min_up_h\n55733_CT01,77\n");
        Path bad = Files.writeString(out.resolve("bad.csv"), "unit,min_up_h\n55733_CT1,77\n");

        String err = Cems.run(
                        "calibrate",
                        "--store",
                        store,
                        "--state",
                        "ID",
                        "--overrides",
                        bad,
                        "--out",
                        out.resolve("fleet"))
                .exits(2)
                .err();
        assertTrue(err.contains("bad.csv, line 2") && err.contains("55733_CT1"), err);
        assertFalse(Files.exists(out.resolve("fleet")));

        Cems.run("calibrate", "--store", store, "--state", "ID", "--overrides", good, "--out", out.resolve("fleet"))
                .exits(0);
        assertTrue(Files.readString(out.resolve("fleet/sources.csv")).contains("55733_CT01,min_up_h,77,override"));
    }

    @ParameterizedTest
    @CsvSource({
        "--state=WV,--threads=1,Give --out DIR",
        "--unit=3944_1,--segments=0,Give 1 to 10",
        "--unit=3944_1,--from=2020-01-01,Its records run from 2017-01-01 to 2017-12-31",
        "--state=WV,--holdout-from=2016-01-01,no records on one side"
    })
    void badUsageSaysWhatToDo(String flag, String other, String expected) {
        String err =
                Cems.run("calibrate", "--store", store, flag, other).exits(2).err();

        assertTrue(err.contains(expected), err);
    }
}
