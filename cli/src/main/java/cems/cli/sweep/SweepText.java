package cems.cli.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.study.StudyResult;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One case of a study on the terminal: its tables, and its finding. */
final class SweepText {
    private static final String TOTALS = "%8s %16s %8s %14s %13s %7s%n";
    private static final String EFFECTS = "%8s %16s  %-40s %12s  %s%n";

    private SweepText() {}

    static void print(StudyResult result, String label, PrintWriter out) {
        List<Map<String, @Nullable Object>> rows = result.rows(label);
        if (!label.isEmpty()) {
            out.println(label);
        }
        out.printf(TOTALS, "Bid", "Resource cost $", "Gap", "Curtailed MWh", "CO2 tons", "Starts");
        for (Map<String, @Nullable Object> row : rows) {
            out.printf(
                    TOTALS,
                    CsvWriter.format(row.get("wind_bid")),
                    whole("%,d", row.get("resource_cost")),
                    row.get("gap") instanceof Double gap ? String.format(Locale.ROOT, "%.3f%%", 100 * gap) : "none",
                    whole("%,d", row.get("curtailed_mwh")),
                    whole("%,d", row.get("co2_ton")),
                    whole("%,d", row.get("starts")));
        }
        Map<String, @Nullable Object> reference = Collections.min(
                rows, Comparator.comparingDouble(row -> row.get("wind_bid") instanceof Double bid ? Math.abs(bid) : 0));
        if (rows.size() > 1) {
            out.printf("%n" + EFFECTS, "Bid", "Effect on cost $", "Proven interval", "On CO2, tons", "Proven interval");
        }
        rows.stream()
                .filter(row -> !row.equals(reference))
                .forEach(row -> out.printf(
                        EFFECTS,
                        CsvWriter.format(row.get("wind_bid")),
                        whole("%+,d", row.get("cost_effect")),
                        interval(row, "cost"),
                        whole("%+,d", row.get("co2_ton_effect")),
                        interval(row, "co2_ton")));
        for (String paragraph : result.finding(label)) {
            out.printf("%n%s%n", paragraph);
        }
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
