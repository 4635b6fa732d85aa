package cems.cli.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.study.StudyResult;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case of a study on the terminal: its table, and its finding. */
final class SweepText {
    private static final String COLUMNS = "%8s %15s %8s %14s %13s %7s %12s  %s%n";

    private SweepText() {}

    static void print(StudyResult result, String label, PrintWriter out) {
        if (!label.isEmpty()) {
            out.println(label);
        }
        out.printf(
                COLUMNS,
                "Bid",
                "Resource cost $",
                "Gap",
                "Curtailed MWh",
                "CO2 tons",
                "Starts",
                "Effect $",
                "Proven interval $");
        for (Map<String, @Nullable Object> row : result.rows(label)) {
            out.printf(
                    COLUMNS,
                    CsvWriter.format(row.get("wind_bid")),
                    whole("%,d", row.get("resource_cost")),
                    row.get("gap") instanceof Double gap ? String.format(Locale.ROOT, "%.3f%%", 100 * gap) : "none",
                    whole("%,d", row.get("curtailed_mwh")),
                    whole("%,d", row.get("co2_ton")),
                    whole("%,d", row.get("starts")),
                    whole("%+,d", row.get("cost_effect")),
                    interval(row, "cost"));
        }
        result.finding(label).forEach(paragraph -> out.printf("%n%s%n", paragraph));
        out.println();
    }

    private static String interval(Map<String, @Nullable Object> row, String measure) {
        String effect = measure + "_effect";
        if (row.get(effect + "_low") == null) {
            return "none";
        }
        return whole("%+,d", row.get(effect + "_low")) + " to " + whole("%+,d", row.get(effect + "_high"))
                + (Boolean.TRUE.equals(row.get(effect + "_includes_zero")) ? ", includes zero" : "");
    }

    private static String whole(String format, @Nullable Object value) {
        return value instanceof Number number
                ? String.format(Locale.ROOT, format, Math.round(number.doubleValue()))
                : "";
    }
}
