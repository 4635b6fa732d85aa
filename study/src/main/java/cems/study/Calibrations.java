package cems.study;

import cems.calibrate.CalibrationFiles;
import cems.calibrate.CalibrationOptions;
import cems.calibrate.FleetCalibration;
import cems.calibrate.Holdout;
import cems.ingest.internal.output.OutputFile;
import cems.ingest.internal.output.OutputFolder;
import cems.study.internal.calibration.CalibrationPages;
import cems.study.internal.page.EarlierReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Writes a calibration's folder, as {@code cems calibrate --out} does. Keep its store open meanwhile. */
public final class Calibrations {
    private Calibrations() {}

    /** Writes {@code fleet.csv}, the evidence for it, {@code report.html} and a page for each unit. */
    public static void write(FleetCalibration fleet, Path folder) throws IOException {
        write(fleet, Optional.empty(), CalibrationOptions.DEFAULT.threads(), folder);
    }

    /** The same on so many threads, with {@code holdout.csv} if there are scores. */
    public static void write(FleetCalibration fleet, Optional<Holdout> scores, int threads, Path folder)
            throws IOException {
        replace(folder, draft -> {
            CalibrationPages.write(draft, fleet, threads);
            if (scores.isPresent()) {
                CalibrationFiles.write(draft, scores.get());
            }
        });
    }

    /** For a fleet of one unit, writes that unit's page as a {@code report.html} that needs no other file. */
    public static void writeUnit(FleetCalibration fleet, Path folder) throws IOException {
        if (fleet.units().size() == 1) {
            replace(folder, draft -> CalibrationPages.writeUnit(draft, fleet));
        } else {
            write(fleet, folder);
        }
    }

    private static void replace(Path folder, OutputFile.Content<Path> content) throws IOException {
        OutputFolder.write(folder, content, EarlierReport.filesIn(folder, "holdout.csv", CalibrationPages.UNITS));
    }
}
