package cems.ingest.internal.plants;

import cems.ingest.internal.store.PlantTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The rows that one table or sheet gives to each of the store's plant tables. */
public final class PlantRows {
    private final String file;
    private final String layout;
    private final Map<PlantTable<?>, List<Object>> rows = new LinkedHashMap<>();

    PlantRows(String file, String layout) {
        this.file = file;
        this.layout = layout;
    }

    <T> void add(PlantTable<T> table, T row) {
        rows.computeIfAbsent(table, any -> new ArrayList<>()).add(row);
    }

    public <T> List<T> of(PlantTable<T> table) {
        return rows.getOrDefault(table, List.of()).stream()
                .map(table.type()::cast)
                .toList();
    }

    /** What the file was taken for, and what it gave. */
    public String account() {
        String counts = rows.entrySet().stream()
                .map(table -> String.format(
                        Locale.ROOT,
                        "%,d %s",
                        table.getValue().size(),
                        table.getKey().rowsAre()))
                .collect(Collectors.joining(" and "));
        return "Read " + file + " as " + layout + ": " + (counts.isEmpty() ? "no rows to store" : counts) + ".";
    }
}
