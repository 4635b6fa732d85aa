package cems.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's own values replace the calibrated ones, and nothing else changes. */
class OverridesTest {
    @TempDir
    static Path folder;

    private static FleetCalibration fleet;

    @BeforeAll
    static void calibrate() throws IOException {
        Unit unit = Fixtures.cycle("1_1").build();
        fleet = Fixtures.calibrate(folder, Map.of(unit, Fixtures.year(unit)), CalibrationOptions.DEFAULT);
    }

    @Test
    void eachParameterCanBeOverriddenAlone() throws IOException {
        UnitCalibration before = fleet.units().get(0);
        for (Parameter changed : Parameter.values()) {
            double value = changed == Parameter.STARTUP_PROFILE ? 1 : 200;
            UnitCalibration after = apply("unit," + changed.column() + "\n1_1,200\n");
            for (Parameter parameter : Parameter.values()) {
                Estimate expected =
                        parameter == changed ? new Estimate(value, Source.OVERRIDE, 0) : before.estimate(parameter);
                assertEquals(expected, after.estimate(parameter));
                assertEquals(
                        expected.value(), Fixtures.value(after.unit(), parameter), 1e-9, changed + " " + parameter);
            }
        }
    }

    @Test
    void otherColumnsOfTheFleetAreKeptToo() throws IOException {
        Unit unit = apply("unit;fuel;fuel_price_per_mmbtu;must_run;cold_after_h;qmin_mw\n1_1;lng;7,5;yes;0;\n")
                .unit();

        assertEquals("lng", unit.fuel());
        assertEquals(7.5, unit.fuelPricePerMmbtu());
        assertTrue(unit.mustRun());
        assertEquals(1, unit.startTiers().size());
        assertEquals(160, unit.minMw());
    }

    @Test
    void badRowsNameTheirLine() {
        Map<String, String> problems = Map.of(
                "unit,qmin_mw\n1_1,400\n", "line 2: with its calibrated values, unit 1_1: QMIN 400 is above QMAX 300",
                "unit,qmin_mw\n1_1,low\n", "line 2: qmin_mw is",
                "unit,qmin_mw\n1_1,100\n1_1,110\n", "also stands on line 2");
        problems.forEach((text, expected) -> {
            String message =
                    assertThrows(BadInputException.class, () -> apply(text)).getMessage();
            assertTrue(message.contains(expected), message);
        });
    }

    private static UnitCalibration apply(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("overrides.csv"), text);
        return Overrides.read(file, TableOptions.DEFAULT, notice -> {})
                .applyTo(fleet)
                .units()
                .get(0);
    }
}
