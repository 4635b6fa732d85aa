package cems.study.internal.results;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Case;
import cems.model.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A rolling horizon's windows, as people and {@code windows.csv} get them. */
public final class WindowRows {
    /** The file's name. */
    public static final String FILE = "windows.csv";

    private WindowRows() {}

    /** A window's cells by their columns. */
    public static Map<String, @Nullable Object> of(Case problem, Window window) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("time", problem.time(window.fromHour()).toString());
        row.put("hours", window.hours());
        row.put("look_ahead_hours", window.lookAheadHours());
        row.put("status", window.withinGap() ? "optimal" : "time_limit");
        row.put("objective", window.objective());
        row.put("bound", Double.isFinite(window.bound()) ? window.bound() : null);
        row.put("gap", Double.isFinite(window.gap()) ? window.gap() : null);
        row.put("seconds", window.seconds());
        return row;
    }

    /** A line of progress. */
    public static String line(Case problem, Window window) {
        return String.format(
                Locale.ROOT,
                "%d h from %s: gap %.3f%% in %.1f s",
                window.hours(),
                problem.time(window.fromHour()),
                100 * window.gap(),
                window.seconds());
    }

    /** Writes the file into a folder, if there are windows. */
    public static void write(Path folder, Case problem, List<Window> windows) throws IOException {
        if (windows.isEmpty()) {
            return;
        }
        List<String> columns = List.copyOf(of(problem, windows.get(0)).keySet());
        try (CsvWriter csv = CsvWriter.create(folder.resolve(FILE), columns)) {
            for (Window window : windows) {
                csv.row(of(problem, window).values().toArray());
            }
        }
    }
}
