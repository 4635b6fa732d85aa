package cems.calibrate;

import static cems.calibrate.Fixtures.calibrate;
import static cems.calibrate.Fixtures.hour;
import static cems.calibrate.Fixtures.warnings;
import static cems.calibrate.Fixtures.year;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.ingest.Ingest;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Units with thin or odd records. */
class OddUnitsTest {
    private final Unit truth = Fixtures.cycle("1_1").build();

    @TempDir
    Path folder;

    @Test
    void missingCo2IsTheFuelsDefault() throws IOException {
        UnitCalibration unit = calibrate(
                folder, truth, withMasses((hour, masses) -> new Emissions(Double.NaN, masses.so2Lb(), masses.noxLb())));

        assertEquals(new Estimate(0.0594, Source.DEFAULT, 0), unit.estimate(Parameter.CO2_RATE));
        assertEquals(0.0594 * 900, unit.estimate(Parameter.STARTUP_CO2).value(), 2);
        assertEquals(List.of(Warning.Kind.MISSING_EMISSIONS), warnings(unit));
    }

    @Test
    void noxThatFallsInSummerIsFlagged() throws IOException {
        List<SyntheticHour> hours = withMasses((hour, masses) ->
                new Emissions(masses.co2Ton(), masses.so2Lb(), masses.noxLb() * (hour > 2880 && hour < 6552 ? 1 : 4)));

        assertEquals(List.of(Warning.Kind.SEASONAL_NOX), warnings(calibrate(folder, truth, hours)));
    }

    @Test
    void noxThatRisesAtLowLoadIsFlagged() throws IOException {
        List<SyntheticHour> clean = year(truth);
        List<SyntheticHour> hours = withMasses((hour, masses) -> new Emissions(
                masses.co2Ton(),
                masses.so2Lb(),
                masses.noxLb()
                        * (clean.get(hour).mw() >= truth.minMw()
                                        && clean.get(hour).mw() < 200
                                ? 3
                                : 1)));

        assertEquals(List.of(Warning.Kind.LOAD_DEPENDENT_NOX), warnings(calibrate(folder, truth, hours)));
    }

    @Test
    void aUnitListedAsOilThatMostlyBurnsGasIsGas() throws IOException {
        List<SyntheticHour> hours = withMasses((hour, masses) -> masses.times(hour < 1500 ? 0.081 / 0.0594 : 1));
        UnitCalibration unit = calibrate(folder, truth.toBuilder().fuel("oil").build(), hours);

        assertEquals("gas", unit.unit().fuel());
        assertEquals(List.of(Warning.Kind.FUEL_SWITCH), warnings(unit));
    }

    @Test
    void steamIsScaledInAndOutputMadeNet() throws IOException {
        Unit alone = truth.toBuilder().fuelCurve(FuelCurve.line(9, 600)).build();
        UnitCalibration plain = calibrate(folder, alone, year(alone));
        UnitCalibration scaled = calibrate(
                folder,
                alone,
                year(alone),
                CalibrationOptions.DEFAULT.withAddSteam(true).withNet(true));

        assertEquals(List.of(Warning.Kind.MISSING_STEAM_TURBINE), warnings(plain));
        assertEquals(300, plain.unit().maxMw());
        assertEquals(300 * 1.5 * 0.963, scaled.unit().maxMw(), 0.2);
        assertEquals(3300, scaled.unit().fuelCurve().mmbtuAt(scaled.unit().maxMw()), 20);
        assertEquals(plain.grossMwh(), scaled.grossMwh());
    }

    @ParameterizedTest
    @CsvSource({"CS1,,SHARED_STACK", "MS1|CP2,,SHARED_STACK", "MS1,Cogeneration,COGENERATION"})
    void theFacilityFileShowsSharedMonitorsAndCogeneration(String stacks, String category, Warning.Kind kind)
            throws IOException {
        Fixtures.store(folder, Map.of(truth, year(truth))).close();
        Path facilities = Files.writeString(
                folder.resolve("facilities.csv"),
                "Facility ID,Unit ID,Year,Associated Stacks,Source Category\n1,1,2023," + stacks + ","
                        + Objects.toString(category, ""));
        Ingest.into(folder.resolve("store")).run(List.of(facilities));
        try (Store store = Store.open(folder.resolve("store"))) {
            assertEquals(
                    List.of(kind),
                    warnings(new Calibrator(store)
                            .calibrate(UnitFilter.ALL)
                            .units()
                            .get(0)));
        }
    }

    @Test
    void anOzoneSeasonReporterIsFlagged() throws IOException {
        List<SyntheticHour> hours = year(truth);
        for (int i = 0; i < hours.size(); i++) {
            hours.set(
                    i,
                    hours.get(i)
                            .times(
                                    1,
                                    i < 2880 || i >= 6552
                                            ? SyntheticHour.Quality.MISSING
                                            : SyntheticHour.Quality.MEASURED));
        }
        assertEquals(List.of(Warning.Kind.SEASONAL_REPORTER), warnings(calibrate(folder, truth, hours)));
    }

    @Test
    void aUnitThatStopsOnlyForOutagesBorrowsItsStartsAndMinimumTimes() throws IOException {
        Unit base = Fixtures.cycle("2_1").minUpHours(3500).minDownHours(400).build();
        Map<Unit, List<SyntheticHour>> records = Map.of(truth, year(truth), base, year(base));
        UnitCalibration inFleet =
                calibrate(folder, records, CalibrationOptions.DEFAULT).units().get(1);
        UnitCalibration alone = calibrate(folder, base, year(base));

        assertEquals(4, inFleet.unit().minDownHours());
        assertEquals(6, inFleet.unit().minUpHours());
        for (Parameter parameter : List.of(Parameter.MIN_DOWN, Parameter.MIN_UP, Parameter.STARTUP_FUEL)) {
            assertEquals(Source.BORROWED, inFleet.estimate(parameter).source());
            assertEquals(Source.DEFAULT, alone.estimate(parameter).source());
        }
    }

    @Test
    void aShorterProfileMovesItsFirstHoursIntoTheMinimumDownTime() throws IOException {
        Unit unit = calibrate(folder, truth, year(truth), CalibrationOptions.DEFAULT.withStartupHours(1))
                .unit();

        assertEquals(1, unit.startupProfileMw().size());
        assertEquals(110, unit.startupProfileMw().get(0), 2);
        assertEquals(5, unit.minDownHours());
    }

    @Test
    void aTurbineThatStartsStraightToFullLoadCanDoSoInTheModel() throws IOException {
        List<SyntheticHour> hours = new ArrayList<>();
        for (int day = 0; day < 100; day++) {
            hours.addAll(Collections.nCopies(15, hour(0, 0, 0)));
            hours.add(hour(0.3, 60, 200));
            for (int i = 0; i < 8; i++) {
                double mw = day % 2 == 0 ? 100 : Math.max(40, 100 - 15 * i);
                hours.add(hour(1, mw, 200 + 8 * mw));
            }
        }
        Unit unit = calibrate(
                        folder, truth.toBuilder().type("combustion_turbine").build(), hours)
                .unit();

        assertEquals(40, unit.minMw());
        assertEquals(60, unit.rampUpMwPerHour());
        assertEquals(1, unit.minDownHours());
    }

    @Test
    void everyUnitIsCalibratedOrExcludedWithItsReason() throws IOException {
        Map<Unit, List<SyntheticHour>> records = new HashMap<>();
        List<SyntheticHour> kinds = List.of(
                hour(1, 100, 900),
                hour(0, 0, 0),
                hour(1, Double.NaN, 500),
                hour(1, 50, Double.NaN),
                hour(0.1, 250, 300));
        for (int i = 0; i < kinds.size(); i++) {
            records.put(Fixtures.cycle((i + 1) + "_1").build(), Collections.nCopies(48, kinds.get(i)));
        }
        FleetCalibration fleet = calibrate(folder, records, CalibrationOptions.DEFAULT);

        assertEquals(9, fleet.units().get(0).heatRateAt(100), 1e-3);
        assertEquals(
                List.of(
                        Exclusion.Reason.NEVER_RAN,
                        Exclusion.Reason.NO_OUTPUT,
                        Exclusion.Reason.NO_HEAT_INPUT,
                        Exclusion.Reason.TOO_FEW_HOURS),
                fleet.excluded().stream().map(Exclusion::reason).toList());
        assertEquals(75 / 175.0, fleet.excludedMwhShare(), 1e-6);
        assertEquals(800 / 1700.0, fleet.excludedCo2Share(), 1e-3);
    }

    @Test
    void randomScrapsOfRecordsNeverGiveAnImpossibleUnit() throws IOException {
        Random random = new Random(7);
        Map<Unit, List<SyntheticHour>> records = new HashMap<>();
        double[] times = {0, 0, 0.01, 0.5, 1, 1, 1};
        double[] loads = {Double.NaN, 0, 1, 3, 50, 50, 51, 900};
        for (int plant = 1; plant <= 400; plant++) {
            List<SyntheticHour> hours = new ArrayList<>();
            for (int spell = random.nextInt(1, 40); spell > 0; spell--) {
                SyntheticHour hour = hour(
                        times[random.nextInt(times.length)],
                        loads[random.nextInt(loads.length)],
                        10 * loads[random.nextInt(loads.length)]);
                hours.addAll(Collections.nCopies(random.nextInt(1, 2 + plant % 30), hour));
            }
            records.put(Fixtures.cycle(plant + "_1").build(), hours);
        }
        try (Store store = Fixtures.store(folder, records)) {
            CalibrationOptions options = CalibrationOptions.DEFAULT;
            FleetCalibration paper =
                    new Calibrator(store, options.withRules(CalibrationOptions.Rules.PAPER)).calibrate(UnitFilter.ALL);
            FleetCalibration fleet = new Calibrator(store, options.withSegments(3)).calibrate(UnitFilter.ALL);
            assertEquals(400, fleet.units().size() + fleet.excluded().size());
            assertEquals(paper.excluded(), fleet.excluded());
            for (Unit unit : fleet.fleet()) {
                assertTrue(
                        Fixtures.value(unit, Parameter.MARGINAL_FUEL) >= 4
                                && unit.fuelCurve().noLoadMmbtuPerHour() >= 0,
                        unit.id());
                assertTrue(
                        unit.minMw() == unit.maxMw() || Math.min(unit.rampUpMwPerHour(), unit.rampDownMwPerHour()) > 0,
                        unit.id());
            }
        }
    }

    private List<SyntheticHour> withMasses(BiFunction<Integer, Emissions, Emissions> change) {
        List<SyntheticHour> hours = year(truth);
        for (int i = 0; i < hours.size(); i++) {
            SyntheticHour hour = hours.get(i);
            hours.set(
                    i,
                    new SyntheticHour(
                            hour.operatingTime(),
                            hour.mw(),
                            hour.heatMmbtu(),
                            change.apply(i, hour.masses()),
                            hour.quality()));
        }
        return hours;
    }
}
