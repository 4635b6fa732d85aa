package cems.study.internal.sweep;

import cems.ingest.internal.table.CsvWriter;
import cems.model.Effect;
import cems.model.Interval;
import cems.model.Tightening;
import cems.study.internal.ensemble.DrawResult;
import cems.study.internal.ensemble.EffectKind;
import cems.study.internal.plan.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
            put(row, "extra_wind_mwh_low", "extra_wind_mwh_high", effect.provenExtraMwh());
            put(row, curve, result, EffectKind.COST);
            row.put(
                    "cost_per_extra_mwh",
                    effect.costPerExtraMwh().isPresent()
                            ? effect.costPerExtraMwh().getAsDouble()
                            : null);
            row.put(
                    "tightening",
                    curve.basis()
                            .map(Basis::tightening)
                            .filter(ending -> ending != Tightening.NONE)
                            .map(ending -> ending.name().toLowerCase(Locale.ROOT))
                            .orElse(null));
            row.put("near_optimal_schedules", result.spread().schedules());
            for (EffectKind kind : EffectKind.ALL) {
                kind.pollutant().ifPresent(pollutant -> {
                    put(row, curve, result, kind);
                    row.put(
                            kind.column + "_per_extra_mwh",
                            effect.emissionsPerExtraMwh()
                                    .map(each -> each.of(pollutant))
                                    .orElse(null));
                    row.put(kind.column + "_spread_low", result.spread().least().of(pollutant));
                    row.put(kind.column + "_spread_high", result.spread().most().of(pollutant));
                    put(
                            row,
                            kind.column + "_effect_spread_low",
                            kind.column + "_effect_spread_high",
                            curve.spread(result, kind));
                });
            }
        }
        return rows;
    }

    private static void put(Map<String, @Nullable Object> row, Curve curve, BidResult result, EffectKind kind) {
        String effect = kind.column + "_effect";
        Optional<Interval> proven = kind.proven(result.effect());
        row.put(effect, kind.of(result.effect()));
        put(row, effect + "_low", effect + "_high", proven);
        row.put(effect + "_includes_zero", proven.map(Interval::includesZero).orElse(null));
        curve.sample(result, kind).ifPresent(sample -> {
            row.put("draws", sample.draws());
            row.put(effect + "_mean", sample.mean());
            put(row, effect + "_mean_low_95", effect + "_mean_high_95", Optional.of(sample.mean95()));
            put(row, effect + "_p05", effect + "_p95", Optional.of(sample.nineInTen()));
            row.put(effect + "_share_positive", (double) sample.rises() / sample.draws());
            row.put(effect + "_share_negative", (double) sample.falls() / sample.draws());
        });
    }

    private static void put(Map<String, @Nullable Object> row, String low, String high, Optional<Interval> range) {
        row.put(low, range.map(Interval::low).orElse(null));
        row.put(high, range.map(Interval::high).orElse(null));
    }

    /** The rows of {@code draws.csv}. */
    public static List<Map<String, @Nullable Object>> draws(Curve curve) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (DrawResult draw : curve.draws()) {
            for (int at = 0; at < curve.bids().size(); at++) {
                Map<String, @Nullable Object> row =
                        begin(rows, curve, curve.bids().get(at).bid());
                row.put(Scenario.DRAW, draw.number());
                for (EffectKind kind : EffectKind.ALL) {
                    row.put(kind.column + "_effect", kind.of(draw.changes().get(at)));
                }
                for (EffectKind kind : draw.held().isEmpty() ? List.<EffectKind>of() : EffectKind.ALL) {
                    row.put("held_inputs", draw.heldGroup().name().toLowerCase(Locale.ROOT));
                    row.put(kind.column + "_effect_held", kind.of(draw.held().get(at)));
                }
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
