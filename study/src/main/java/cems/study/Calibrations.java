package cems.study;

import cems.calibrate.CalibrationFiles;
import cems.calibrate.CalibrationOptions;
import cems.calibrate.FleetCalibration;
import cems.calibrate.Holdout;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.calibration.CalibrationPages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes a calibration's folder, as {@code cems calibrate --out} does. Keep its store open meanwhile. */
public final class Calibrations {
    private static final List<String> NAMES = List.of(
            "{fleet,sources,audit,warnings,excluded,holdout,chart-merit-order}.csv",
            "report.html",
            "units/[0-9]*_*.html",
            "units/page.{css,js}");

    private Calibrations() {}

    /** Fails before any long work if the folder cannot be written, or if that would replace an input or a user's file. */
    public static void check(Path folder, List<Path> inputs) throws IOException {
        OutputFolder.check(folder, NAMES, inputs);
    }

    /** Writes {@code fleet.csv}, the evidence for it, {@code report.html} and a page for each unit. */
    public static void write(FleetCalibration fleet, Path folder) throws IOException {
        write(fleet, Optional.empty(), CalibrationOptions.DEFAULT.threads(), folder);
    }

    /** The same on so many threads, with {@code holdout.csv} if there are scores. */
    public static void write(FleetCalibration fleet, Optional<Holdout> scores, int threads, Path folder)
            throws IOException {
        OutputFolder.write(folder, NAMES, draft -> {
            CalibrationPages.write(draft, fleet, threads);
            if (scores.isPresent()) {
                CalibrationFiles.write(draft, scores.get());
            }
        });
    }

    /** For a fleet of one unit, writes that unit's page as a {@code report.html} that needs no other file. */
    public static void writeUnit(FleetCalibration fleet, Path folder) throws IOException {
        if (fleet.units().size() == 1) {
            OutputFolder.write(folder, NAMES, draft -> CalibrationPages.writeUnit(draft, fleet));
        } else {
            write(fleet, folder);
        }
    }
}
