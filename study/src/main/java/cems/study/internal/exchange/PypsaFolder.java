package cems.study.internal.exchange;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** The components of a PyPSA network as they are gathered, by kind. */
final class PypsaFolder {
    private final Case problem;
    private final Map<String, PypsaTable> tables = new LinkedHashMap<>();

    PypsaFolder(Case problem) {
        this.problem = problem;
    }

    PypsaTable table(String kind) {
        return tables.computeIfAbsent(kind, any -> new PypsaTable(kind, problem));
    }

    /** Adds a generator that has no commitment and one price. */
    PypsaTable flexible(
            String name,
            String carrier,
            String bus,
            IntToDoubleFunction leastMw,
            IntToDoubleFunction mostMw,
            double pricePerMwh) {
        double rating = PypsaGrid.rating(problem, mostMw);
        return table("generators")
                .add(name, carrier)
                .set("bus", bus)
                .set("p_nom", rating)
                .set("committable", "False")
                .hourly("p_min_pu", hour -> leastMw.applyAsDouble(hour) / rating)
                .hourly("p_max_pu", hour -> mostMw.applyAsDouble(hour) / rating)
                .set("marginal_cost", pricePerMwh);
    }

    void write(Path folder) throws IOException {
        PypsaTable carriers = new PypsaTable("carriers", problem);
        for (PypsaTable table : tables.values()) {
            table.write(folder);
        }
        tables.values().stream().flatMap(PypsaTable::carriers).distinct().forEach(carriers::add);
        carriers.write(folder);
        try (CsvWriter csv = CsvWriter.create(
                folder.resolve("snapshots.csv"), "", "snapshot", "objective", "stores", "generators")) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                csv.row(hour, PypsaTable.snapshot(problem, hour), 1, 1, 1);
            }
        }
        try (CsvWriter csv = CsvWriter.create(folder.resolve("network.csv"), "name", "pypsa_version")) {
            csv.row("cems", "1.3.0");
        }
    }
}
