package cems.cli.backcast;

import cems.calibrate.FleetFile;
import cems.calibrate.internal.backcast.Member;
import cems.calibrate.internal.backcast.Restriction;
import cems.calibrate.internal.backcast.Setup;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the case that a backcast solved, as the files that {@code solve} takes. */
final class CaseFiles {
    private static final String OUTAGES = "outages.csv";
    private static final String FLEET = "backcast-fleet.csv";
    private static final String SERIES = "backcast-series.csv";
    static final List<String> NAMES = List.of(OUTAGES, FLEET, SERIES);

    private CaseFiles() {}

    static void write(Path folder, List<Member> fleet, Setup setup) throws IOException {
        Case problem = setup.problem();
        Map<String, Map<String, Object>> extra = new HashMap<>();
        for (int unit = 0; unit < fleet.size(); unit++) {
            Map<String, Object> cells = fleet.get(unit).cells();
            cells.put("learned_adder_per_mwh", setup.adders().get(unit).perMwh());
            cells.put("learned_start_factor", setup.adders().get(unit).startFactor());
            extra.put(fleet.get(unit).unit().id(), cells);
        }
        FleetFile.write(folder.resolve(FLEET), problem.units(), extra);
        try (CsvWriter csv = CsvWriter.create(folder.resolve(SERIES), "time", "demand_mw", "wind_mw")) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                csv.row(problem.time(hour), problem.demandMw(hour), 0);
            }
        }
        try (CsvWriter csv =
                CsvWriter.create(folder.resolve(OUTAGES), "unit", "from", "to", "max_mw", "must_run", "reason")) {
            for (Restriction each : setup.restrictions()) {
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
