package cems.calibrate.internal.synthetic;

import cems.ingest.internal.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;

/** Synthetic demand with a daily swing, and wind that is strongest at night. */
public final class SyntheticSeries {
    private SyntheticSeries() {}

    /** Writes a series in our own layout, sized for a fleet of this capacity. */
    public static void write(Path file, LocalDate firstDay, int hours, double capacityMw) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, "time", "demand_mw", "wind_mw")) {
            for (int hour = 0; hour < hours; hour++) {
                double afternoon = Math.cos(2 * Math.PI * (hour - 16) / 24);
                double weather = Math.cos(2 * Math.PI * (hour - 28) / 60);
                csv.row(
                        firstDay.atStartOfDay().plusHours(hour),
                        Math.round(capacityMw * (0.68 + 0.26 * afternoon)),
                        Math.round(capacityMw * (0.2 - 0.07 * afternoon + 0.12 * weather)));
            }
        }
    }
}
