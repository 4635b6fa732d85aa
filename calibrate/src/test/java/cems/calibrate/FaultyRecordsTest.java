package cems.calibrate;

import static cems.calibrate.Fixtures.hour;
import static cems.calibrate.Fixtures.message;
import static cems.calibrate.Fixtures.warnings;
import static cems.calibrate.Script.BOILER;
import static cems.calibrate.Script.CYCLE;
import static cems.calibrate.Script.FIRST_RUNNING;
import static cems.calibrate.Script.OFF;
import static cems.calibrate.Script.START_MMBTU;
import static cems.calibrate.Script.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.calibrate.internal.synthetic.SyntheticHour.Quality;
import cems.ingest.Ingest;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.model.Emissions;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults of reporting leave the true parameters, and real episodes count. */
class FaultyRecordsTest {
    private static final Unit TURBINE =
            BOILER.toBuilder().type("combustion_turbine").build();

    private final Script script = new Script().cycles(8);

    @TempDir
    Path folder;

    @Test
    void aDropoutIsNoStopAndNoStart() throws IOException {
        for (int i = 0; i < 15; i++) {
            script.add(1 + i % 2, OFF).run(9);
        }
        UnitCalibration unit = assertTrueUnit(fit());

        assertEquals(8, unit.starts().size());
        assertEquals(20, unit.unit().minDownHours());
        assertEquals(List.of(Warning.Kind.DROPOUTS), warnings(unit));
    }

    @Test
    void aTurbineThatReportsWholeHoursReallyStopsAndItsStartsAreNotFree() throws IOException {
        Script peaker = new Script();
        for (int i = 0; i < 10; i++) {
            peaker.add(9, OFF)
                    .add(1, hour(1, 40, 500))
                    .run(9)
                    .add(2, OFF)
                    .run(9)
                    .add(3, OFF)
                    .run(9);
        }
        UnitCalibration unit = Fixtures.calibrate(folder, TURBINE, peaker.hours);

        assertEquals(30, unit.starts().size());
        assertEquals(new Estimate(166.67, Source.CONSTRAINED, 30), unit.estimate(Parameter.STARTUP_FUEL));
        assertEquals(0.0594 * 500 / 3, unit.estimate(Parameter.STARTUP_CO2).value(), 0.01);
    }

    @Test
    void restartsAfterTripsSetNeitherFuelNorProfile() throws IOException {
        for (int i = 0; i < 10; i++) {
            script.add(1, hour(0.2, 150, 300))
                    .add(1, OFF)
                    .add(1, hour(0.3, 60, 200))
                    .run(30);
        }

        assertEquals(18, assertTrueUnit(fit()).starts().size());
    }

    @Test
    void aLongHoldJustUnderMinimumRunIsRunning() throws IOException {
        Script holding = new Script();
        for (int i = 0; i < 4; i++) {
            holding.add(20, OFF).start().add(10, at(88)).run(500);
        }

        assertTrueUnit(Fixtures.calibrate(folder, BOILER, holding.hours));
    }

    @Test
    void zerosWhileFuelBurnsAreLeftOutAndNamed() throws IOException {
        script.rates(0, 3 * CYCLE, Emissions.NONE, Quality.MEASURED);
        UnitCalibration unit = assertTrueUnit(fit());

        assertTrue(
                message(unit, Warning.Kind.ODD_EMISSIONS).contains("300 hours (2023-01-01 20:00 to 2023-01-05 23:00"));
        assertEquals(0.0006 * START_MMBTU, unit.estimate(Parameter.STARTUP_SO2).value(), 0.002);
    }

    @ParameterizedTest
    @CsvSource({"100,1,1,1,heat input", "1,100,1,1,CO2", "1,1,5000,1,SO2", "1,1,1,200,NOx"})
    void aSpikeIsLeftOutAndNamed(double heat, double co2, double so2, double nox, String what) throws IOException {
        script.change(50, 1, hour -> {
            Emissions was = hour.masses();
            Emissions masses = new Emissions(co2 * was.co2Ton(), so2 * was.so2Lb(), nox * was.noxLb());
            return new SyntheticHour(1, hour.mw(), heat * hour.heatMmbtu(), masses, Quality.MEASURED);
        });
        String message = message(assertTrueUnit(fit()), Warning.Kind.ODD_EMISSIONS);

        assertTrue(message.contains("leave out " + what) && message.contains("1 hour (2023-01-03 02:00)"), message);
    }

    @ParameterizedTest
    @CsvSource({
        "60,0.081,0.5,0.02,SUBSTITUTED",
        "2,0.081,0.5,0.02,MEASURED",
        "60,0.0594,0.0006,0.6,MEASURED",
    })
    void oilAndAControlThatIsOffCountInTheRates(int length, double co2, double so2, double nox, Quality quality)
            throws IOException {
        script.rates(FIRST_RUNNING, length, new Emissions(co2, so2, nox), quality);
        UnitCalibration unit = fit();

        unit.audit().totals().forEach(total -> assertEquals(0, total.difference(), 0.005, total.quantity()));
        assertEquals(quality == Quality.SUBSTITUTED, warnings(unit).contains(Warning.Kind.SUBSTITUTED_EMISSIONS));
    }

    @Test
    void anHourOnOilCountsThoughNoCo2ShowsIt() throws IOException {
        script.rates(0, 8 * CYCLE, new Emissions(Double.NaN, 0.0006, 0.02), Quality.MEASURED)
                .rates(50, 1, new Emissions(Double.NaN, 0.5, 0.02), Quality.MEASURED);

        assertEquals(List.of(Warning.Kind.MISSING_EMISSIONS), warnings(fit()));
    }

    @ParameterizedTest
    @CsvSource({"0,Measured and Substitute", "50,Measured and Substitute", "50,Substitute"})
    void aFewMeasuredHoursDoNotOverruleAllTheOthers(int measured, String indicator) throws IOException {
        script.change(0, 8 * CYCLE, hour -> hour.times(1, Quality.SUBSTITUTED))
                .change(FIRST_RUNNING, measured, hour -> hour.times(0.7, Quality.MEASURED));
        Fixtures.store(folder, Map.of(BOILER, script.hours)).close();
        // As in the legacy files, which have no indicator for heat input.
        String text = Files.readString(folder.resolve("hourly.csv"))
                .replace("Heat Input Measure Indicator", "Remark")
                .replace("Substitute", indicator);
        Ingest.into(folder.resolve("legacy")).run(List.of(Files.writeString(folder.resolve("legacy.csv"), text)));

        try (Store store = Store.open(folder.resolve("legacy"))) {
            UnitCalibration unit =
                    new Calibrator(store).calibrate(UnitFilter.ALL).units().get(0);
            assertTrue(warnings(assertTrueUnit(unit)).contains(Warning.Kind.MOSTLY_SUBSTITUTED));
        }
    }

    @Test
    void hoursInKilowattsSetNeitherLimit() throws IOException {
        script.change(FIRST_RUNNING + 5, 30, hour -> hour(1, 1000 * hour.mw(), hour.heatMmbtu()));

        assertTrue(message(assertTrueUnit(fit()), Warning.Kind.IMPOSSIBLE_LOAD).startsWith("In 30 hours"));
    }

    @Test
    void fuelThatCannotMakeTheLoadSetsNoValue() throws IOException {
        script.change(0, 3 * CYCLE, hour -> hour.times(0.1, Quality.MEASURED));
        UnitCalibration unit = assertTrueUnit(fit());

        assertEquals(5, unit.estimate(Parameter.STARTUP_FUEL).count());
        assertTrue(warnings(unit).contains(Warning.Kind.IMPOSSIBLE_FUEL));
        assertTrue(message(unit, Warning.Kind.FAR_FROM_RECORDS).contains("too little to make their load"));
    }

    @Test
    void aColdStartThatTheDataCannotSupportIsNotUsed() throws IOException {
        Script erratic = new Script();
        for (double mmbtu : new double[] {10, 12, 14, 11, 13, 15}) {
            erratic.add(10, OFF).add(2, hour(1, 0, mmbtu)).run(40);
        }
        for (double mmbtu : new double[] {400, 500, 450}) {
            erratic.add(300, OFF).add(2, hour(1, 0, mmbtu)).run(40);
        }
        erratic.hours.addAll(0, new Script().run(40).hours);
        UnitCalibration unit = Fixtures.calibrate(folder, TURBINE, erratic.hours);

        assertEquals(1, unit.unit().startTiers().size());
        assertFalse(message(unit, Warning.Kind.UNSUPPORTED_COLD_START).isEmpty());
    }

    private UnitCalibration fit() throws IOException {
        return Fixtures.calibrate(folder, BOILER, script.hours);
    }

    private static UnitCalibration assertTrueUnit(UnitCalibration unit) {
        Map.of(
                        Parameter.QMIN, 100.0,
                        Parameter.QMAX, 300.0,
                        Parameter.MARGINAL_FUEL, 9.0,
                        Parameter.NO_LOAD_FUEL, 200.0,
                        Parameter.STARTUP_FUEL, START_MMBTU,
                        Parameter.CO2_RATE, 0.0594,
                        Parameter.SO2_RATE, 0.0006,
                        Parameter.NOX_RATE, 0.02)
                .forEach((parameter, truth) ->
                        assertEquals(truth, unit.estimate(parameter).value(), 0.002 * truth, parameter.column()));
        assertEquals(List.of(0.0, 30.0, 70.0), unit.unit().startupProfileMw());
        return unit;
    }
}
