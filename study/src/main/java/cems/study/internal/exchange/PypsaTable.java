package cems.study.internal.exchange;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The components of one kind, as PyPSA keeps them: a file of attributes, and one for each that varies by the hour. */
final class PypsaTable {
    /** Without its decimal, pandas would read so long a number as text. */
    private static final BigDecimal NO_LIMIT = BigDecimal.TEN.pow(20).setScale(1);

    private final String kind;
    private final Case problem;
    private final Map<String, Map<String, Object>> rows = new LinkedHashMap<>();
    private final Map<String, Map<String, IntToDoubleFunction>> series = new LinkedHashMap<>();
    private final Set<String> carriers = new LinkedHashSet<>();
    private String name = "";

    PypsaTable(String kind, Case problem) {
        this.kind = kind;
        this.problem = problem;
    }

    /** Begins a component. A name that is taken gets a suffix. */
    PypsaTable add(String wanted) {
        name = wanted;
        while (rows.containsKey(name)) {
            name += "_";
        }
        return set("name", name);
    }

    PypsaTable add(String wanted, String carrier) {
        carriers.add(carrier);
        return add(wanted).set("carrier", carrier);
    }

    /** That of the last component. */
    String name() {
        return name;
    }

    PypsaTable set(String attribute, Object value) {
        rows.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(attribute, value);
        return this;
    }

    /** Sets an attribute, as a series only if it varies. */
    PypsaTable hourly(String attribute, IntToDoubleFunction value) {
        double first = value.applyAsDouble(0);
        if (IntStream.range(0, problem.hours()).allMatch(hour -> value.applyAsDouble(hour) == first)) {
            return set(attribute, first);
        }
        series.computeIfAbsent(attribute, key -> new LinkedHashMap<>()).put(name, value);
        return this;
    }

    Stream<String> carriers() {
        return carriers.stream();
    }

    void write(Path folder) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        List<String> header = rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
        try (CsvWriter csv = CsvWriter.create(folder.resolve(kind + ".csv"), header)) {
            for (Map<String, Object> row : rows.values()) {
                csv.row(header.stream()
                        .map(attribute -> cell(row.getOrDefault(attribute, "")))
                        .toList());
            }
        }
        for (Map.Entry<String, Map<String, IntToDoubleFunction>> attribute : series.entrySet()) {
            writeHourly(folder.resolve(kind + "-" + attribute.getKey() + ".csv"), attribute.getValue());
        }
    }

    /** No limit is a number that solvers take for none, since a blank would be PyPSA's default. */
    private static Object cell(Object value) {
        if (value instanceof Double number && number.isInfinite()) {
            return number > 0 ? NO_LIMIT : NO_LIMIT.negate();
        }
        return value;
    }

    static String snapshot(Case problem, int hour) {
        return problem.time(hour).toString().replace('T', ' ') + ":00";
    }

    private void writeHourly(Path file, Map<String, IntToDoubleFunction> columns) throws IOException {
        try (CsvWriter csv = CsvWriter.create(
                file,
                Stream.concat(Stream.of("snapshot"), columns.keySet().stream()).toList())) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                List<Object> row = new ArrayList<>(List.of(snapshot(problem, hour)));
                for (IntToDoubleFunction column : columns.values()) {
                    row.add(cell(column.applyAsDouble(hour)));
                }
                csv.row(row);
            }
        }
    }
}
