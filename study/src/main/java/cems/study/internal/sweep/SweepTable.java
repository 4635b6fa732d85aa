package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Effect;
import cems.model.Interval;
import cems.model.Pollutant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The result files, with rows for each case and bid. */
public final class SweepTable {
    private SweepTable() {}

    /** Adds a row, which the caller fills. */
    public static Map<String, @Nullable Object> begin(
            List<Map<String, @Nullable Object>> rows, Curve curve, double bid) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("wind_bid", bid);
        curve.settings().forEach((name, value) -> row.put(name, value));
        rows.add(row);
        return row;
    }

    /** The rows of {@code sweep.csv}. */
    public static List<Map<String, @Nullable Object>> results(Curve curve) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (BidResult result : curve.bids()) {
            Map<String, @Nullable Object> row = begin(rows, curve, result.bid());
            Effect effect = result.effect();
            row.putAll(result.summary());
            row.put("extra_wind_mwh", effect.extraMwh());
            row.put("cost_effect", effect.cost());
            row.put("cost_effect_low", effect.provenCost().map(Interval::low).orElse(null));
            row.put("cost_effect_high", effect.provenCost().map(Interval::high).orElse(null));
            row.put(
                    "cost_effect_includes_zero",
                    effect.provenCost().map(Interval::includesZero).orElse(null));
            row.put("cost_per_extra_mwh", effect.costPerExtraMwh().orElse(Double.NaN));
            row.put("near_optimal_schedules", result.spread().schedules());
            for (Pollutant pollutant : Pollutant.values()) {
                String mass = pollutant.name().toLowerCase(Locale.ROOT) + (pollutant == Pollutant.CO2 ? "_ton" : "_lb");
                row.put(mass + "_effect", effect.emissions().of(pollutant));
                row.put(
                        mass + "_per_extra_mwh",
                        effect.emissionsPerExtraMwh()
                                .map(each -> each.of(pollutant))
                                .orElse(null));
                row.put(mass + "_spread_low", result.spread().least().of(pollutant));
                row.put(mass + "_spread_high", result.spread().most().of(pollutant));
            }
        }
        return rows;
    }

    /** The rows of {@code explanation.csv}. */
    public static List<Map<String, @Nullable Object>> explanation(Curve curve) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (BidResult result : curve.bids()) {
            for (Cause part : Cause.of(result)) {
                Map<String, @Nullable Object> row = begin(rows, curve, result.bid());
                row.put("quantity", part.quantity());
                row.put("group", part.group());
                row.put("value", part.value());
                row.put("effect", part.effect());
            }
        }
        return rows;
    }

    /** Writes the items' rows, if there are any. The columns are those that the rows have, and few rows are held at once. */
    public static <T> void write(Path file, List<T> items, Function<T, List<Map<String, @Nullable Object>>> rows)
            throws IOException {
        // The fullest row comes first, since a failed run's few columns must not set the order.
        List<String> columns = items.stream()
                .flatMap(item -> rows.apply(item).stream())
                .map(row -> List.copyOf(row.keySet()))
                .distinct()
                .sorted(Comparator.comparingInt(keys -> -keys.size()))
                .flatMap(List::stream)
                .distinct()
                .toList();
        if (!columns.isEmpty()) {
            try (CsvWriter csv = CsvWriter.create(file, columns)) {
                for (T item : items) {
                    for (Map<String, @Nullable Object> row : rows.apply(item)) {
                        csv.row(columns.stream().map(row::get).toList());
                    }
                }
            }
        }
    }
}
