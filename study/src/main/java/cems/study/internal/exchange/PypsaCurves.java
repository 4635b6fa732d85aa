package cems.study.internal.exchange;

import cems.ingest.internal.table.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Generators' piecewise marginal costs, which PyPSA holds from its release 1.3. */
final class PypsaCurves {
    static final String FILE = "generators-marginal_cost-pw.csv";

    /** The marginal cost of the segment that ends at this share of the rating. */
    record Breakpoint(double share, double costPerMwh) {}

    private final Map<String, List<Breakpoint>> curves = new LinkedHashMap<>();

    void add(String generator, List<Breakpoint> curve) {
        curves.put(generator, curve);
    }

    /** Two columns for each generator under a header of two rows, as pandas writes them. */
    void write(Path folder) throws IOException {
        if (curves.isEmpty()) {
            return;
        }
        List<String> names = new ArrayList<>(List.of("name"));
        List<String> attributes = new ArrayList<>(List.of("attribute"));
        List<String> index = new ArrayList<>(List.of("breakpoint"));
        for (String name : curves.keySet()) {
            names.addAll(List.of(name, name));
            attributes.addAll(List.of("p_pu", "marginal_cost"));
            index.addAll(List.of("", ""));
        }
        int longest = curves.values().stream().mapToInt(List::size).max().orElseThrow();
        try (CsvWriter csv = CsvWriter.create(folder.resolve(FILE), names)) {
            csv.row(attributes);
            csv.row(index);
            for (int point = 0; point < longest; point++) {
                List<Object> row = new ArrayList<>(List.of(point));
                for (List<Breakpoint> curve : curves.values()) {
                    row.add(point < curve.size() ? curve.get(point).share() : Double.NaN);
                    row.add(point < curve.size() ? curve.get(point).costPerMwh() : Double.NaN);
                }
                csv.row(row);
            }
        }
    }
}
