package cems.study.internal.cases;

import cems.ingest.internal.table.CsvWriter;
import cems.ingest.internal.table.Header;
import cems.model.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Collects the columns of a case folder's {@code series.csv}. */
final class SeriesColumns {
    static final String WIND = "wind_mw";

    private final Case problem;
    private final Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final IdentityHashMap<double[], String> arrays = new IdentityHashMap<>();

    SeriesColumns(Case problem) {
        this.problem = problem;
        put("demand_mw", problem::demandMw);
        put(WIND, hour -> 0);
    }

    void put(String name, IntToDoubleFunction values) {
        columns.put(name, values);
        taken.add(Header.key(name));
    }

    /** Adds a column in MW, and returns its name: as near to {@code subject} as is plain and not taken. */
    String add(String subject, IntToDoubleFunction mw) {
        String plain = subject.replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("(?i)_mw_?$", "");
        String name = plain + "_mw";
        for (int number = 2; taken.contains(Header.key(name)); number++) {
            name = plain + "_" + number + "_mw";
        }
        put(name, mw);
        return name;
    }

    /** The same, but only once for one array. */
    String shared(String subject, double[] mw) {
        return arrays.computeIfAbsent(mw, same -> add(subject, hour -> mw[hour]));
    }

    void write(Path file) throws IOException {
        List<String> header = new ArrayList<>(List.of("time"));
        header.addAll(columns.keySet());
        try (CsvWriter csv = CsvWriter.create(file, header)) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                List<Object> row = new ArrayList<>(List.of(problem.time(hour)));
                for (IntToDoubleFunction column : columns.values()) {
                    row.add(column.applyAsDouble(hour));
                }
                csv.row(row);
            }
        }
    }
}
