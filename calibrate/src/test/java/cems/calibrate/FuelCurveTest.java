package cems.calibrate;

import static cems.calibrate.Fixtures.calibrate;
import static cems.calibrate.Fixtures.warnings;
import static cems.calibrate.Fixtures.year;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a plain fit goes wrong. */
class FuelCurveTest {
    private final Unit truth = Fixtures.cycle("1_1").build();

    @TempDir
    Path folder;

    @Test
    void aSecondBandDoesNotLiftTheLineAsItDoesThePapers() throws IOException {
        List<SyntheticHour> hours = year(truth);
        for (int i = 3000; i < 4700; i++) {
            hours.set(i, hours.get(i).times(1.3, SyntheticHour.Quality.MEASURED));
        }
        UnitCalibration robust = calibrate(folder, truth, hours);
        UnitCalibration paper =
                calibrate(folder, truth, hours, CalibrationOptions.DEFAULT.withRules(CalibrationOptions.Rules.PAPER));

        assertEquals(2130, robust.unit().fuelCurve().mmbtuAt(300), 15);
        assertTrue(warnings(robust).containsAll(List.of(Warning.Kind.SECOND_BAND, Warning.Kind.HEAT_RATE_SHIFT)));
        assertEquals(2130 * 1.06, paper.unit().fuelCurve().mmbtuAt(300), 40);
        assertEquals(3, paper.unit().startupProfileMw().size());
        assertEquals(1, paper.unit().startTiers().size());
        assertEquals(1, paper.unit().minUpHours());
    }

    @Test
    void aCleanUnitHasNoWarningAndNoBend() throws IOException {
        UnitCalibration unit = calibrate(folder, truth, year(truth), CalibrationOptions.DEFAULT.withSegments(3));

        assertEquals(List.of(), unit.warnings());
        assertEquals(1, unit.unit().fuelCurve().segments().size());
    }

    @Test
    void aNegativeNoLoadFuelIsHeldAtZero() throws IOException {
        Unit odd = truth.toBuilder().fuelCurve(FuelCurve.line(8, -150)).build();
        UnitCalibration unit = calibrate(folder, odd, year(odd));

        assertEquals(0, unit.estimate(Parameter.NO_LOAD_FUEL).value());
        assertEquals(Source.CONSTRAINED, unit.estimate(Parameter.NO_LOAD_FUEL).source());
        assertEquals(8 * 225 - 150, unit.unit().fuelCurve().mmbtuAt(225), 15);
        assertEquals(List.of(Warning.Kind.CONSTRAINED_LINE), warnings(unit));
    }

    @Test
    void anImpossiblyFlatLineIsSteepened() throws IOException {
        Unit odd = truth.toBuilder().fuelCurve(FuelCurve.line(2, 1400)).build();
        UnitCalibration unit = calibrate(folder, odd, year(odd));

        assertEquals(4, unit.estimate(Parameter.MARGINAL_FUEL).value());
        assertEquals(Source.CONSTRAINED, unit.estimate(Parameter.MARGINAL_FUEL).source());
        assertEquals(2 * 225 + 1400, unit.unit().fuelCurve().mmbtuAt(225), 25);
    }

    @Test
    void aNarrowRangeKeepsItsLevelAndBorrowsItsSlope() throws IOException {
        Unit narrow = Fixtures.cycle("2_1").minMw(295).build();
        UnitCalibration unit = calibrate(
                        folder, Map.of(truth, year(truth), narrow, year(narrow)), CalibrationOptions.DEFAULT)
                .units()
                .get(1);

        assertEquals(Source.BORROWED, unit.estimate(Parameter.MARGINAL_FUEL).source());
        assertEquals(6.3, unit.estimate(Parameter.MARGINAL_FUEL).value(), 0.1);
        assertEquals(2130, unit.unit().fuelCurve().mmbtuAt(300), 10);
        assertTrue(warnings(unit).contains(Warning.Kind.NARROW_RANGE));
    }

    @Test
    void aLowLoadClusterSetsNeitherQminNorTheLine() throws IOException {
        List<SyntheticHour> hours = year(truth);
        for (int i = 2000; i < 2300; i++) {
            hours.set(i, Fixtures.hour(1, 40, 700));
        }
        UnitCalibration unit = calibrate(folder, truth, hours);

        assertEquals(160, unit.unit().minMw());
        assertEquals(6.3, unit.estimate(Parameter.MARGINAL_FUEL).value(), 0.07);
        assertTrue(warnings(unit).contains(Warning.Kind.LOW_LOAD_CLUSTER));
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 4400, 7500})
    void hoursWithoutTheSteamTurbineLeaveTheLineAndQminAlone(int hoursWithout) throws IOException {
        List<SyntheticHour> hours = year(truth);
        int starts = calibrate(folder, truth, hours).starts().size();
        for (int i = 0; i < hoursWithout; i++) {
            SyntheticHour hour = hours.get(i);
            hours.set(i, Fixtures.hour(hour.operatingTime(), hour.mw() / 1.55, hour.heatMmbtu()));
        }
        UnitCalibration unit = calibrate(folder, truth, hours);

        assertEquals(160, unit.unit().minMw(), 1);
        assertEquals(6.3, unit.estimate(Parameter.MARGINAL_FUEL).value(), 0.15);
        assertEquals(2130, unit.unit().fuelCurve().mmbtuAt(300), 20);
        assertEquals(starts, unit.starts().size());
        assertTrue(warnings(unit).contains(Warning.Kind.PART_TIME_STEAM_TURBINE));
    }

    @Test
    void aBendIsFoundWhereItIs() throws IOException {
        Unit fired =
                truth.toBuilder().fuelCurve(truth.fuelCurve().then(258, 9.5)).build();
        FuelCurve curve = calibrate(folder, fired, year(fired), CalibrationOptions.DEFAULT.withSegments(4))
                .unit()
                .fuelCurve();

        assertEquals(2, curve.segments().size());
        assertEquals(258, curve.segments().get(1).fromMw(), 8);
        assertEquals(9.5, curve.segments().get(1).mmbtuPerMwh(), 0.5);
        assertEquals(6.3, curve.segments().get(0).mmbtuPerMwh(), 0.15);
    }
}
