package cems.calibrate;

import cems.calibrate.internal.synthetic.SyntheticFile;
import cems.calibrate.internal.synthetic.SyntheticHour;
import cems.calibrate.internal.synthetic.SyntheticUnit;
import cems.ingest.Ingest;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.model.Emissions;
import cems.model.StartTier;
import cems.model.Unit;
import cems.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Synthetic units, and stores that hold their records. */
final class Fixtures {
    static final LocalDate FIRST_DAY = LocalDate.of(2023, 1, 1);
    static final int YEAR = 8760;

    private Fixtures() {}

    /** The demo's combined cycle with a cold start, under another id. */
    static Unit.Builder cycle(String id) {
        return known().get(2).toBuilder().id(id);
    }

    static List<Unit> known() {
        return FleetFile.read(Needs.root().resolve("data-raw/synthetic/known-fleet.csv"));
    }

    static List<SyntheticHour> year(Unit unit) {
        return SyntheticUnit.run(unit, YEAR, unit.id().hashCode());
    }

    static SyntheticHour hour(double operatingTime, double mw, double heat) {
        return new SyntheticHour(
                operatingTime,
                mw,
                heat,
                new Emissions(0.0594, 0.0006, 0.02).times(heat),
                SyntheticHour.Quality.MEASURED);
    }

    /** Writes the records as EPA would, and ingests them. */
    static Store store(Path folder, Map<Unit, List<SyntheticHour>> records) throws IOException {
        Path csv = folder.resolve("hourly.csv");
        try (SyntheticFile file = new SyntheticFile(csv, FIRST_DAY)) {
            for (Map.Entry<Unit, List<SyntheticHour>> entry : records.entrySet()) {
                file.add(entry.getKey(), entry.getValue());
            }
        }
        Ingest.into(folder.resolve("store")).run(List.of(csv));
        return Store.open(folder.resolve("store"));
    }

    static FleetCalibration calibrate(Path folder, Map<Unit, List<SyntheticHour>> records, CalibrationOptions options)
            throws IOException {
        try (Store store = store(Files.createTempDirectory(folder, "records"), records)) {
            return new Calibrator(store, options).calibrate(UnitFilter.ALL);
        }
    }

    static UnitCalibration calibrate(Path folder, Unit unit, List<SyntheticHour> hours, CalibrationOptions options)
            throws IOException {
        return calibrate(folder, Map.of(unit, hours), options).units().get(0);
    }

    static UnitCalibration calibrate(Path folder, Unit unit, List<SyntheticHour> hours) throws IOException {
        return calibrate(folder, unit, hours, CalibrationOptions.DEFAULT);
    }

    static List<Warning.Kind> warnings(UnitCalibration unit) {
        return unit.warnings().stream().map(Warning::kind).toList();
    }

    /** The warning of this kind, or nothing. */
    static String message(UnitCalibration unit, Warning.Kind kind) {
        return unit.warnings().stream()
                .filter(each -> each.kind() == kind)
                .map(Warning::message)
                .findAny()
                .orElse("");
    }

    /** A parameter as the model's unit has it. */
    static double value(Unit unit, Parameter parameter) {
        StartTier hot = unit.startTiers().get(0);
        StartTier cold = unit.startTiers().get(unit.startTiers().size() - 1);
        return switch (parameter) {
            case QMIN -> unit.minMw();
            case QMAX -> unit.maxMw();
            case MARGINAL_FUEL -> unit.fuelCurve().segments().get(0).mmbtuPerMwh();
            case NO_LOAD_FUEL -> unit.fuelCurve().noLoadMmbtuPerHour();
            case CO2_RATE -> unit.emissionsPerMmbtu().co2Ton();
            case SO2_RATE -> unit.emissionsPerMmbtu().so2Lb();
            case NOX_RATE -> unit.emissionsPerMmbtu().noxLb();
            case RAMP_UP -> unit.rampUpMwPerHour();
            case RAMP_DOWN -> unit.rampDownMwPerHour();
            case MIN_DOWN -> unit.minDownHours();
            case MIN_UP -> unit.minUpHours();
            case STARTUP_PROFILE -> unit.startupProfileMw().size();
            case STARTUP_FUEL -> hot.fuelMmbtu();
            case STARTUP_CO2 -> hot.emissions().co2Ton();
            case STARTUP_SO2 -> hot.emissions().so2Lb();
            case STARTUP_NOX -> hot.emissions().noxLb();
            case COLD_AFTER -> cold.afterHoursOff();
            case COLD_EXTRA -> cold.fuelMmbtu() / hot.fuelMmbtu() - 1;
        };
    }
}
