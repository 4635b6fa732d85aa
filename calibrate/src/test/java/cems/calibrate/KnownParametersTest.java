package cems.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.synthetic.Flaws;
import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.calibrate.internal.synthetic.SyntheticUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic units with wild hours, holes, substituted spells and failed starts give back their parameters. */
class KnownParametersTest {
    private static final int UNITS = 105;
    private static final Map<String, Unit> TRUTH = new HashMap<>();

    @TempDir
    static Path folder;

    private static Store store;
    private static FleetCalibration fleet;

    @BeforeAll
    static void calibrate() throws IOException {
        List<Unit> known = Fixtures.known();
        Map<Unit, List<SyntheticHour>> records = new LinkedHashMap<>();
        for (int seed = 0; seed < UNITS; seed++) {
            Unit unit = known.get(seed % known.size()).toBuilder()
                    .id((seed + 1) + "_1")
                    .build();
            TRUTH.put(unit.id(), unit);
            records.put(unit, Flaws.add(SyntheticUnit.run(unit, Fixtures.YEAR, seed), seed));
        }
        store = Fixtures.store(folder, records);
        fleet = new Calibrator(store).calibrate(UnitFilter.ALL);
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @Test
    void everyUnitGivesBackItsParameters() {
        assertEquals(UNITS, fleet.units().size());
        for (UnitCalibration unit : fleet.units()) {
            Unit truth = TRUTH.get(unit.unit().id());
            for (Parameter parameter : Parameter.values()) {
                double known = Fixtures.value(truth, parameter);
                if (known > 0) {
                    assertEquals(
                            known,
                            Fixtures.value(unit.unit(), parameter),
                            tolerance(parameter) * known,
                            unit.unit() + " " + parameter);
                }
            }
            for (int step = 0; step < truth.startupProfileMw().size(); step++) {
                double mw = truth.startupProfileMw().get(step);
                assertEquals(mw, unit.unit().startupProfileMw().get(step), 0.03 * mw);
            }
        }
    }

    @Test
    void intervalsCoverTheTruthAboutNineteenTimesInTwenty() {
        for (Parameter parameter : List.of(
                Parameter.MARGINAL_FUEL,
                Parameter.NO_LOAD_FUEL,
                Parameter.CO2_RATE,
                Parameter.NOX_RATE,
                Parameter.STARTUP_FUEL,
                Parameter.STARTUP_NOX)) {
            double covered = coverage(parameter, 1);
            System.out.println(parameter + ": " + Math.round(100 * covered) + "% of the intervals cover the truth");
            assertTrue(covered >= 0.89, parameter + ": " + covered);
            // Intervals that always cover would be too wide. At half the width, a 95% interval covers about 70%.
            assertTrue(coverage(parameter, 0.5) <= 0.85, parameter + ": " + coverage(parameter, 0.5));
        }
    }

    @Test
    void coldStartsAreRarelyInvented() {
        long invented = fleet.fleet().stream()
                .filter(unit -> unit.startTiers().size()
                        > TRUTH.get(unit.id()).startTiers().size())
                .count();
        assertTrue(invented <= 1, invented + " units");
    }

    @Test
    void theFilesAreTheSameOnAnyNumberOfThreads() throws IOException {
        for (int threads : new int[] {1, 5}) {
            CalibrationFiles.write(
                    folder.resolve("on" + threads),
                    new Calibrator(store, CalibrationOptions.DEFAULT.withThreads(threads)).calibrate(UnitFilter.ALL));
        }
        for (String file : List.of("fleet.csv", "sources.csv", "warnings.csv")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("on1").resolve(file),
                            folder.resolve("on5").resolve(file)),
                    file);
        }
    }

    @Test
    void theTableAndItsGroupsAddUp() {
        FleetGroup coal = fleet.groups().get(0);

        assertEquals(
                List.of("coal", "steam", 30, 15_000.0, 0.4),
                List.of(coal.fuel(), coal.type(), coal.units(), coal.capacityMw(), coal.minShare()));
        assertEquals(15 * 1970, fleet.table().doubleColumn("qmax_mw").sum());
    }

    @Test
    void sourcesAndFleetAgree() throws IOException {
        CalibrationFiles.write(folder.resolve("out"), fleet);
        List<Unit> read = FleetFile.read(folder.resolve("out/fleet.csv"));
        for (int i = 0; i < UNITS; i++) {
            for (Parameter parameter : Parameter.values()) {
                assertEquals(
                        fleet.units().get(i).estimate(parameter).value(), Fixtures.value(read.get(i), parameter), 1e-9);
            }
        }
    }

    private static double coverage(Parameter parameter, double width) {
        return fleet.units().stream()
                        .filter(unit -> {
                            Estimate estimate = unit.estimate(parameter);
                            double error = Fixtures.value(TRUTH.get(unit.unit().id()), parameter) - estimate.value();
                            return error >= width * (estimate.low() - estimate.value())
                                    && error <= width * (estimate.high() - estimate.value());
                        })
                        .count()
                / (double) UNITS;
    }

    private static double tolerance(Parameter parameter) {
        return switch (parameter) {
            case QMIN, QMAX, RAMP_UP, RAMP_DOWN, MIN_DOWN, MIN_UP, STARTUP_PROFILE -> 0;
            case MARGINAL_FUEL, CO2_RATE, SO2_RATE, NOX_RATE -> 0.02;
            case NO_LOAD_FUEL, STARTUP_FUEL, STARTUP_CO2, STARTUP_SO2, STARTUP_NOX -> 0.1;
            case COLD_AFTER, COLD_EXTRA -> 0.25;
        };
    }
}
