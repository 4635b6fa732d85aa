package cems.calibrate;

import static cems.calibrate.Fixtures.hour;
import static cems.calibrate.Fixtures.message;
import static cems.calibrate.Fixtures.warnings;
import static cems.calibrate.Script.BOILER;
import static cems.calibrate.Script.OFF;
import static cems.calibrate.Script.START_MMBTU;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.model.Emissions;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parameters against the unit's own records, and against its peers. */
class FitAuditTest {
    private final Script script = new Script().cycles(6);

    @TempDir
    Path folder;

    @Test
    void cleanRecordsAreGivenBack() throws IOException {
        FleetCalibration fleet = Fixtures.calibrate(folder, Map.of(BOILER, script.hours), CalibrationOptions.DEFAULT);
        CalibrationFiles.write(folder.resolve("out"), fleet);

        long mmbtu = Math.round(
                script.hours.stream().mapToDouble(SyntheticHour::heatMmbtu).sum());
        List<FitAudit.Total> totals = fleet.units().get(0).audit().totals();
        assertEquals(
                List.of("fuel_mmbtu", "co2_ton", "so2_lb", "nox_lb", "startup_fuel_mmbtu"),
                totals.stream().map(FitAudit.Total::quantity).toList());
        assertEquals(mmbtu, totals.get(0).replayed(), 1);
        totals.forEach(total -> assertEquals(0, total.difference(), 1e-3, total.quantity()));
        List<String> lines = Files.readAllLines(folder.resolve("out/audit.csv"));
        assertEquals("unit,quantity,recorded,replayed,difference,cause", lines.get(0));
        assertTrue(lines.get(5).startsWith("1_1,startup_fuel_mmbtu,7200,7200,"), lines.get(5));
    }

    @Test
    void fuelThatTheModelLacksIsNamedWithItsCause() throws IOException {
        script.add(20, OFF).add(200, hour(1, 0, 600)).add(20, OFF);
        UnitCalibration unit = Fixtures.calibrate(folder, BOILER, script.hours);

        FitAudit.Total fuel = unit.audit().totals().get(0);
        assertEquals(200 * 600, fuel.recorded() - fuel.replayed(), 1);
        assertTrue(message(unit, Warning.Kind.FAR_FROM_RECORDS).contains("firing without output"));
        assertEquals(6 * START_MMBTU, unit.audit().totals().get(4).recorded());
    }

    @Test
    void shortRunsBelowMinimumAreReplayedOnTheLine() throws IOException {
        for (int i = 0; i < 100; i++) {
            script.add(5, OFF).add(2, hour(0.9, 80, 0.9 * 920));
        }
        script.add(1, OFF);

        assertEquals(
                0,
                Fixtures.calibrate(folder, BOILER, script.hours)
                        .audit()
                        .totals()
                        .get(0)
                        .difference(),
                1e-4);
    }

    @Test
    void onlyTheUnitThatStandsOutFromItsPeersIsWarnedOf() throws IOException {
        Map<Unit, List<SyntheticHour>> records = new HashMap<>();
        for (int plant = 1; plant <= 7; plant++) {
            Emissions rates = new Emissions(0.0594, 0.0006, plant == 7 ? 0.9 : 0.02 + 0.002 * plant);
            records.put(
                    BOILER.toBuilder().id(plant + "_1").build(),
                    new Script().cycles(6).rates(0, 6 * Script.CYCLE, rates, SyntheticHour.Quality.MEASURED).hours);
        }
        List<UnitCalibration> units =
                Fixtures.calibrate(folder, records, CalibrationOptions.DEFAULT).units();

        units.subList(0, 6).forEach(unit -> assertEquals(List.of(), warnings(unit)));
        assertEquals(0.028, units.get(6).audit().peers().get(Parameter.NOX_RATE), 1e-5);
        assertTrue(message(units.get(6), Warning.Kind.FAR_FROM_PEERS).contains("0.9 lb/MMBtu, against 0.028 for 7"));
    }
}
