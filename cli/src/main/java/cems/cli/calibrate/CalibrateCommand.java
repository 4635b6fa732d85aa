package cems.cli.calibrate;

import cems.calibrate.CalibrationOptions;
import cems.calibrate.Calibrator;
import cems.calibrate.FleetCalibration;
import cems.calibrate.Holdout;
import cems.calibrate.Overrides;
import cems.cli.ExitCode;
import cems.cli.input.SettingFlags;
import cems.cli.store.FilterFlags;
import cems.cli.store.StoreFlag;
import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.Store;
import cems.ingest.TableOptions;
import cems.ingest.UnitFilter;
import cems.study.Calibrations;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code cems calibrate}. */
@Command(
        name = "calibrate",
        description = "Fit each unit's parameters to its hourly records.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  cems calibrate --store S --state TX --out fleet",
            "  cems calibrate --store S --unit 3470_WAP5",
            "  cems calibrate --store S --state TX --holdout"
        })
public final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private StoreFlag storeFlag = new StoreFlag();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write fleet.csv, its sources and report.html.")
    private @Nullable Path out;

    @Option(
            names = "--unit",
            paramLabel = "ID",
            description = "Show this one unit, such as 3470_WAP5, and read no other.")
    private @Nullable String unitId;

    @Mixin
    private FilterFlags filterFlags = new FilterFlags();

    @Mixin
    private CalibrationFlags calibrationFlags = new CalibrationFlags();

    @Option(
            names = "--overrides",
            paramLabel = "FILE",
            description = "Your own values, in fleet.csv's columns. A blank cell keeps the calibrated one.")
    private @Nullable Path overridesFile;

    @Option(
            names = "--holdout",
            description = "Also fit on the first half of the period alone, and score that on the second.")
    private boolean holdout;

    @Option(
            names = "--holdout-from",
            paramLabel = "DATE",
            description = "The same, with the unseen days beginning on this one.")
    private @Nullable LocalDate holdoutFrom;

    @Mixin
    private final SettingFlags tableFlags = new SettingFlags("TABLES");

    @Override
    public Integer call() throws IOException {
        CalibrationOptions options = calibrationFlags.options();
        TableOptions tables = tableFlags.given().tableOptions();
        if (overridesFile == null
                && !filterFlags.readsTable()
                && !tableFlags.given().keys().isEmpty()) {
            warn("The flags on how to read a table do not apply without --plants or --overrides.");
        }
        UnitFilter flagged = filterFlags.filter(tables);
        checkUsage(flagged);
        Optional<Overrides> overrides =
                Optional.ofNullable(overridesFile).map(file -> Overrides.read(file, tables, this::warn));
        try (Store store = storeFlag.open()) {
            UnitFilter filter = filterFlags.narrow(flagged, store, this::warn);
            Calibrator calibrator = new Calibrator(store, options);
            FleetCalibration fitted =
                    unitId == null ? calibrator.calibrate(filter) : calibrator.calibrate(unitId, filter.period());
            requireUnits(fitted);
            overrides.ifPresent(file -> checkUnits(file, fitted, store));
            FleetCalibration fleet = overrides.map(file -> file.applyTo(fitted)).orElse(fitted);
            Optional<Holdout> scores = wantsHoldout()
                    ? Optional.of(calibrator.holdout(filter, holdoutFrom == null ? Holdout.middle(fleet) : holdoutFrom))
                    : Optional.empty();
            report(fleet, scores);
        }
        return ExitCode.DONE;
    }

    private boolean wantsHoldout() {
        return holdout || holdoutFrom != null;
    }

    private void checkUsage(UnitFilter filter) throws IOException {
        if (unitId == null && out == null && !wantsHoldout()) {
            throw new BadInputException("Give --out DIR to write a fleet, or --unit ID to see one unit.");
        }
        if (unitId != null
                && (wantsHoldout()
                        || filterFlags.namesAuthority()
                        || !filter.withPeriod(DateRange.ALL).equals(UnitFilter.ALL))) {
            throw new BadInputException(
                    "--unit takes one unit, while --state, --ba, --fuel, --plants and --holdout are for a fleet. Drop one or the other.");
        }
        if (out != null) {
            Path plants = spec.findOption("--plants").getValue();
            Calibrations.check(
                    out,
                    Stream.of(overridesFile, plants).filter(Objects::nonNull).toList());
        }
    }

    private void requireUnits(FleetCalibration fleet) {
        if (fleet.units().isEmpty() && fleet.excluded().isEmpty()) {
            throw new BadInputException("No unit in the store passes the filter. 'cems units' lists what is there.");
        }
    }

    /** One file may serve several fleets, so only an id that the whole store lacks is an error. */
    private void checkUnits(Overrides overrides, FleetCalibration fleet, Store store) {
        overrides.requireKnown(store);
        Set<String> unused = new TreeSet<>(overrides.units());
        fleet.fleet().forEach(unit -> unused.remove(unit.id()));
        if (unitId == null && !unused.isEmpty()) {
            warn(overridesFile + " has rows for units that are excluded or outside the filter: "
                    + String.join(", ", unused) + ".");
        }
    }

    private void report(FleetCalibration fleet, Optional<Holdout> scores) throws IOException {
        if (out != null && unitId != null) {
            Calibrations.writeUnit(fleet, out);
        } else if (out != null) {
            Calibrations.write(fleet, scores, calibrationFlags.options().threads(), out);
        }
        PrintWriter text = spec.commandLine().getOut();
        if (unitId == null) {
            FleetText.print(fleet, text);
        } else {
            fleet.units().forEach(unit -> UnitText.print(unit, text));
            fleet.excluded()
                    .forEach(unit -> text.println(unit.unit() + " cannot be calibrated: "
                            + unit.reason().explanation() + "."));
        }
        scores.ifPresent(each -> FleetText.print(each, text));
        if (out != null) {
            text.println();
            text.println(
                    "Wrote " + out.resolve("fleet.csv") + ". Open " + out.resolve("report.html") + " to see the fits.");
        }
    }

    private void warn(String notice) {
        spec.commandLine().getErr().println("Warning: " + notice);
    }
}
