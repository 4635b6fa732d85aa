package cems.study;

import cems.ingest.Attribute;
import cems.ingest.Measure;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.UnitHistory;
import cems.ingest.internal.table.CsvWriter;
import cems.study.internal.json.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Units with their totals, as {@code cems units} lists them. A total is blank if none of its hours has a value. */
public final class UnitList {
    private static final List<String> DESCRIPTIONS = List.of(
            "unit",
            "plant",
            "state",
            "fuel",
            "type",
            "year",
            "primary_fuel",
            "unit_type",
            "source_category",
            "first_hour",
            "last_hour",
            "reported_hours");
    private static final List<Map.Entry<String, Measure>> TOTALS = List.of(
            Map.entry("operating_hours", Measure.OPERATING_TIME),
            Map.entry("gross_mwh", Measure.GROSS_LOAD_MW),
            Map.entry("heat_mmbtu", Measure.HEAT_MMBTU),
            Map.entry("co2_ton", Measure.CO2_TON),
            Map.entry("so2_lb", Measure.SO2_LB),
            Map.entry("nox_lb", Measure.NOX_LB),
            Map.entry("steam_klb", Measure.STEAM_LOAD_KLB_PER_H));

    /** As fine as EPA's values and their products, and coarser than the rounding errors of a sum. */
    private static final int DECIMALS = 4;

    private final List<String> header = new ArrayList<>(DESCRIPTIONS);
    private final List<List<@Nullable Object>> rows;

    private UnitList(Store store, UnitFilter filter) {
        TOTALS.forEach(total -> header.add(total.getKey()));
        rows = store.units(filter).parallelStream()
                .map(unit -> row(unit, store.history(unit.id(), filter.period())))
                .toList();
    }

    /** The units that pass the filter, with their totals over its period. */
    public static UnitList of(Store store, UnitFilter filter) {
        return new UnitList(store, filter);
    }

    private static List<@Nullable Object> row(MonitoredUnit unit, UnitHistory history) {
        List<@Nullable Object> row = new ArrayList<>(List.of(
                unit.id(),
                unit.facilityName(),
                unit.state(),
                unit.fuel().label(),
                unit.type().label(),
                BigDecimal.valueOf(unit.year()),
                unit.text(Attribute.PRIMARY_FUEL),
                unit.text(Attribute.UNIT_TYPE),
                unit.text(Attribute.SOURCE_CATEGORY),
                history.time(0).toString(),
                history.time(history.hours() - 1).toString(),
                BigDecimal.valueOf(IntStream.range(0, history.hours())
                        .filter(history::reported)
                        .count())));
        for (Map.Entry<String, Measure> total : TOTALS) {
            BigDecimal sum = CsvWriter.fixed(history.total(total.getValue()).orElse(Double.NaN), DECIMALS);
            row.add(sum == null ? null : sum.stripTrailingZeros());
        }
        return row;
    }

    /** Each unit's cells by column: a String, a BigDecimal, or null for a blank total. */
    public List<Map<String, @Nullable Object>> rows() {
        List<Map<String, @Nullable Object>> units = new ArrayList<>();
        for (List<@Nullable Object> row : rows) {
            Map<String, @Nullable Object> unit = new LinkedHashMap<>();
            IntStream.range(0, header.size()).forEach(column -> unit.put(header.get(column), row.get(column)));
            units.add(unit);
        }
        return units;
    }

    /** Writes CSV, and leaves {@code out} open. */
    public void writeCsv(Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out, header);
        for (List<@Nullable Object> row : rows) {
            csv.row(row);
        }
        csv.flush();
    }

    /** Writes a JSON array, and leaves {@code out} open. */
    public void writeJson(Writer out) throws IOException {
        JsonWriter.write(out, rows());
    }
}
