package cems.study.internal.backcast;

import cems.calibrate.FleetFile;
import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Unit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the case that a backcast solved, as the files that {@code solve} takes. */
final class CaseFiles {
    private static final String OUTAGES = "outages.csv";
    private static final String FLEET = "backcast-fleet.csv";
    private static final String SERIES = "backcast-series.csv";
    static final List<String> NAMES = List.of(OUTAGES, FLEET, SERIES);

    private CaseFiles() {}

    /** A hot start's whole cost over that of its fuel. Blank for one that burns none. */
    private static Object startFactor(Case problem, int index) {
        Unit unit = problem.units().get(index);
        double fuelCost = unit.startTiers().get(0).fuelMmbtu() * problem.startupFuelPricePerMmbtu(index, 0);
        return fuelCost > 0
                ? Math.round(100 * (1 + unit.startupCost() / fuelCost)) / 100.0
                : unit.startupCost() > 0 ? "" : 1.0;
    }

    static void write(Path folder, Findings findings) throws IOException {
        Case problem = findings.problem();
        Map<String, Map<String, Object>> extra =
                new HashMap<>(findings.run().posed().fleetColumns());
        for (int unit = 0; unit < problem.units().size(); unit++) {
            Map<String, Object> cells =
                    new TreeMap<>(extra.getOrDefault(problem.units().get(unit).id(), Map.of()));
            cells.put("learned_adder_per_mwh", Math.round(100 * findings.adderPerMwh(unit)) / 100.0);
            cells.put("learned_start_factor", startFactor(problem, unit));
            extra.put(problem.units().get(unit).id(), cells);
        }
        FleetFile.write(folder.resolve(FLEET), problem.units(), extra);
        try (CsvWriter csv = CsvWriter.create(folder.resolve(SERIES), "time", "demand_mw", "wind_mw", "reserve_mw")) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                csv.row(problem.time(hour), problem.demandMw(hour), 0, problem.reserveMw(hour));
            }
        }
        RestrictionsFile.write(folder.resolve(OUTAGES), problem, findings.restrictions());
    }
}
