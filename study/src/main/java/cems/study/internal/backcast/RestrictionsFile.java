package cems.study.internal.backcast;

import cems.calibrate.Restriction;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes an outage file in which each row has its reason. */
public final class RestrictionsFile {
    private RestrictionsFile() {}

    public static void write(Path file, Case problem, List<Restriction> restrictions) throws IOException {
        try (CsvWriter csv = CsvWriter.create(file, "unit", "from", "to", "max_mw", "must_run", "reason")) {
            for (Restriction each : restrictions) {
                csv.row(
                        problem.units().get(each.unit()).id(),
                        problem.time(each.from()),
                        problem.time(each.to()),
                        each.maxMw(),
                        each.mustRun() ? "yes" : "",
                        each.reason());
            }
        }
    }
}
