package cems.cli.store;

import cems.ingest.Attribute;
import cems.ingest.Measure;
import cems.ingest.MonitoredUnit;
import cems.ingest.UnitHistory;
import cems.ingest.internal.table.CsvWriter;
import cems.study.internal.json.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Units with their totals, as a table, CSV or JSON. A total is blank if none of its hours has a value. */
final class UnitListing {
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
    private static final List<String> TEXTS_IN_TABLE = DESCRIPTIONS.subList(0, DESCRIPTIONS.indexOf("year"));
    private static final List<String> NUMBERS_IN_TABLE =
            List.of("operating_hours", "gross_mwh", "heat_mmbtu", "co2_ton");

    /** As fine as EPA's values and their products, and coarser than the rounding errors of a sum. */
    private static final int DECIMALS = 4;

    private final List<String> header = new ArrayList<>(DESCRIPTIONS);
    private final List<List<@Nullable Object>> rows;

    UnitListing(List<MonitoredUnit> units, Function<MonitoredUnit, UnitHistory> histories) {
        TOTALS.forEach(total -> header.add(total.getKey()));
        rows = units.parallelStream()
                .map(unit -> row(unit, histories.apply(unit)))
                .toList();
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

    void printCsv(PrintWriter out) throws IOException {
        CsvWriter csv = new CsvWriter(out, header);
        for (List<@Nullable Object> row : rows) {
            csv.row(row);
        }
        csv.flush();
    }

    void printJson(PrintWriter out) throws IOException {
        List<Map<String, @Nullable Object>> units = new ArrayList<>();
        for (List<@Nullable Object> row : rows) {
            Map<String, @Nullable Object> unit = new LinkedHashMap<>();
            for (int column = 0; column < header.size(); column++) {
                unit.put(header.get(column), row.get(column));
            }
            units.add(unit);
        }
        JsonWriter.write(out, units);
    }

    void printTable(PrintWriter out) {
        StringBuilder[] lines = new StringBuilder[1 + rows.size()];
        Arrays.setAll(lines, line -> new StringBuilder());
        TEXTS_IN_TABLE.forEach(name -> appendColumn(lines, name, "-"));
        NUMBERS_IN_TABLE.forEach(name -> appendColumn(lines, name, ""));
        for (StringBuilder line : lines) {
            out.println(line.toString().stripTrailing());
        }
    }

    private void appendColumn(StringBuilder[] lines, String name, String alignment) {
        List<String> cells = new ArrayList<>(List.of(name));
        for (List<@Nullable Object> row : rows) {
            Object cell = row.get(header.indexOf(name));
            cells.add(
                    cell instanceof BigDecimal number
                            ? String.format(Locale.ROOT, "%,.0f", number)
                            : Objects.toString(cell, "").replaceAll("\\p{Cc}", " "));
        }
        String format =
                "%" + alignment + cells.stream().mapToInt(String::length).max().orElseThrow() + "s  ";
        for (int line = 0; line < lines.length; line++) {
            lines[line].append(String.format(Locale.ROOT, format, cells.get(line)));
        }
    }
}
