package cems.cli.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Effect;
import cems.model.Interval;
import cems.model.Pollutant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A result file with rows for each case and bid. Its columns are those that its rows have, in their order. */
public final class SweepTable {
    private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();

    /** Begins a row, which the caller fills. */
    public Map<String, @Nullable Object> row(Curve curve, double bid) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        row.put("wind_bid", bid);
        curve.settings().forEach((name, value) -> row.put(name, value));
        rows.add(row);
        return row;
    }

    /** Adds the rows of {@code sweep.csv}. */
    public void addResults(Curve curve) {
        for (BidResult result : curve.bids()) {
            Map<String, @Nullable Object> row = row(curve, result.bid());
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
    }

    /** Adds the rows of {@code explanation.csv}. */
    public void addExplanation(Curve curve) {
        for (BidResult result : curve.bids()) {
            for (Part part : Part.of(result)) {
                Map<String, @Nullable Object> row = row(curve, result.bid());
                row.put("quantity", part.quantity());
                row.put("group", part.group());
                row.put("value", part.value());
                row.put("effect", part.effect());
            }
        }
    }

    /** Writes the file, if there are rows. */
    public void write(Path file) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        Set<String> columns = new LinkedHashSet<>();
        // A failed run's few columns must not set the order.
        rows.stream().max(Comparator.comparingInt(Map::size)).ifPresent(row -> columns.addAll(row.keySet()));
        rows.forEach(row -> columns.addAll(row.keySet()));
        try (CsvWriter csv = CsvWriter.create(file, List.copyOf(columns))) {
            for (Map<String, @Nullable Object> row : rows) {
                csv.row(columns.stream().map(row::get).toList());
            }
        }
    }
}
