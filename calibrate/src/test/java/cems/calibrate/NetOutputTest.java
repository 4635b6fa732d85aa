package cems.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Screening;
import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.ingest.DateRange;
import cems.ingest.Ingest;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Net output by each plant's own ratio, and combined cycles whose reporting changes. */
class NetOutputTest {
    private static final CalibrationOptions NET = CalibrationOptions.DEFAULT.withNet(true);
    private static final int JULY = 181 * 24;

    private final Unit cycle = Fixtures.cycle("1_1").build();
    private final Unit coal = Fixtures.known().get(0).toBuilder().id("2_1").build();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "0.88, 0.88, FITTED, own ratio",
        "0.6, 0.925, DEFAULT, implausibly little",
        "1.3, 0.925, DEFAULT, unmonitored"
    })
    void aPlausibleRatioIsUsedAndAnyOtherIsExplained(double ratio, double scale, Source source, String words)
            throws IOException {
        List<SyntheticHour> hours = Fixtures.year(coal);
        try (Store store = store(Map.of(coal, hours), "2,2023," + ratio * mwh(hours))) {
            // Half of the year is held against the whole year's figure.
            FleetCalibration fleet = new Calibrator(store, NET).calibrate(firstHalf());
            UnitCalibration unit = fleet.units().get(0);
            CalibrationFiles.write(folder, fleet);

            assertEquals(scale * coal.maxMw(), unit.unit().maxMw(), 0.1);
            assertEquals(source, unit.outputBasis().source());
            assertTrue(Files.readAllLines(folder.resolve("sources.csv")).stream()
                    .anyMatch(line -> line.startsWith("2_1,output_scale," + scale + "," + source.text())
                            && line.contains(words)));
        }
    }

    @Test
    void anAnnualFigureIsNotHeldAgainstRecordsOfHalfAYear() throws IOException {
        List<SyntheticHour> hours = Fixtures.year(coal).subList(0, JULY);
        try (Store store = store(Map.of(coal, hours), "2,2023," + 0.99 * mwh(hours))) {
            OutputBasis basis = new Calibrator(store, NET)
                    .calibrate(UnitFilter.ALL)
                    .units()
                    .get(0)
                    .outputBasis();

            assertEquals(0.925, basis.scale());
            assertTrue(basis.explanation().contains("do not cover"), basis.explanation());
        }
    }

    @Test
    void whatThePlantMadeBeyondItsRecordsIsTheMissingSteamTurbine() throws IOException {
        Unit alone =
                cycle.toBuilder().id("2_2").fuelCurve(FuelCurve.line(9, 600)).build();
        Map<Unit, List<SyntheticHour>> records = Map.of(coal, Fixtures.year(coal), alone, Fixtures.year(alone));
        try (Store store =
                store(records, "2,2023," + (0.925 * mwh(records.get(coal)) + 1.4 * mwh(records.get(alone))))) {
            // The coal unit is outside the filter, but its output is part of the plant's.
            UnitCalibration unit = new Calibrator(store, NET.withAddSteam(true))
                    .calibrate("2_2", DateRange.ALL)
                    .units()
                    .get(0);

            assertEquals(1.4, unit.outputScale(), 1e-3);
        }
    }

    @Test
    void aCycleThatBeginsToReportItsSteamTurbineIsPutOnOneBasis() throws IOException {
        List<SyntheticHour> whole = Fixtures.year(cycle);
        List<SyntheticHour> reported = new ArrayList<>(whole);
        for (int i = 0; i < JULY; i++) {
            SyntheticHour hour = whole.get(i);
            double mw = Math.max(hour.mw() * 0.6, hour.mw() - 0.047 * hour.heatMmbtu());
            reported.set(
                    i, new SyntheticHour(hour.operatingTime(), mw, hour.heatMmbtu(), hour.masses(), hour.quality()));
        }
        try (Store store = store(Map.of(cycle, reported), "1,2023," + 0.97 * mwh(whole))) {
            UnitCalibration gross =
                    new Calibrator(store).calibrate(UnitFilter.ALL).units().get(0);
            UnitCalibration net =
                    new Calibrator(store, NET).calibrate(firstHalf()).units().get(0);

            assertEquals(List.of(Warning.Kind.PART_TIME_STEAM_TURBINE), Fixtures.warnings(gross));
            assertEquals(cycle.minMw(), gross.unit().minMw(), 0.03 * cycle.minMw());
            assertEquals(900, gross.estimate(Parameter.STARTUP_FUEL).value(), 45);
            assertEquals(0.97, net.outputScale(), 0.01);
            assertEquals(0.97 * cycle.maxMw(), net.unit().maxMw(), 0.03 * cycle.maxMw());
            Records again = Screening.onBasisOf(net.unit(), net.outputScale(), store.history("1_1", DateRange.ALL));
            assertEquals(0.97 * mwh(whole), again.totalMwh(), 0.01 * mwh(whole));
        }
    }

    @Test
    void eia923SeparatesAPlantsKindsOfGeneratorAndShowsUnmonitoredFuel() throws IOException {
        Unit gas = cycle.toBuilder().id("2_2").build();
        Map<Unit, List<SyntheticHour>> records =
                Map.of(coal, Fixtures.year(coal), gas, Fixtures.year(gas), cycle, Fixtures.year(cycle));
        Fixtures.store(folder, records).close();
        StringBuilder csv = new StringBuilder("Plant Id,Reported Prime Mover,Reported Fuel Type Code,YEAR");
        for (Month month : Month.values()) {
            csv.append(",Netgen " + month + ",Tot_MMBtu " + month);
        }
        csv.append(surveyed("2,ST,SUB", records.get(coal), 0.9, 1))
                .append(surveyed("2,CT,NG", records.get(gas), 0.66, 1))
                .append(surveyed("2,CA,NG", records.get(gas), 0.32, 0))
                .append(surveyed("2,PV,SUN", records.get(gas), 0.5, 0))
                .append(surveyed("1,CT,NG", records.get(cycle), 0.98, 1.3));
        Ingest.into(folder.resolve("store")).run(List.of(Files.writeString(folder.resolve("923.csv"), csv)));
        try (Store store = Store.open(folder.resolve("store"))) {
            List<UnitCalibration> units =
                    new Calibrator(store, NET).calibrate(UnitFilter.ALL).units();

            assertEquals(
                    List.of(0.963, 0.9, 0.98),
                    units.stream().map(UnitCalibration::outputScale).toList());
            assertTrue(units.get(0).outputBasis().explanation().contains("30% more fuel"));
        }
    }

    private static String surveyed(String key, List<SyntheticHour> hours, double ratio, double fuelRatio) {
        double mmbtu = hours.stream().mapToDouble(SyntheticHour::heatMmbtu).sum();
        return "\n" + key + ",2023" + ("," + ratio * mwh(hours) / 12 + "," + fuelRatio * mmbtu / 12).repeat(12);
    }

    private Store store(Map<Unit, List<SyntheticHour>> records, String netRow) throws IOException {
        Fixtures.store(folder, records).close();
        Path table = Files.writeString(folder.resolve("net.csv"), "facility_id,year,net_mwh\n" + netRow + "\n");
        Ingest.into(folder.resolve("store")).run(List.of(table));
        return Store.open(folder.resolve("store"));
    }

    private static UnitFilter firstHalf() {
        return UnitFilter.ALL.withPeriod(new DateRange(Fixtures.FIRST_DAY, LocalDate.of(2023, 6, 30)));
    }

    private static double mwh(List<SyntheticHour> hours) {
        return hours.stream()
                .mapToDouble(hour -> hour.mw() * hour.operatingTime())
                .sum();
    }
}
