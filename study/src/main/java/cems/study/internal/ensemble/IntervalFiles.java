package cems.study.internal.ensemble;

import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import cems.model.Unit;
import cems.study.Settings;
import cems.study.internal.page.Figures;
import cems.study.internal.settings.CaseKeys;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the 95% intervals that {@code calibrate} and {@code case} leave beside a fleet file. */
public final class IntervalFiles {
    private static final List<String> NAMES = List.of("sources.csv", "behaviour.csv");

    /** A fleet's value that is further than this share from the fitted one was edited. */
    private static final double ROUNDING = 1e-3;

    private IntervalFiles() {}

    /** Those beside the fleet files of a case's settings. */
    public static List<Path> of(Settings settings) {
        return CaseKeys.FLEET.all(settings).stream()
                .flatMap(fleet -> NAMES.stream().map(fleet::resolveSibling))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }

    /** By unit. Rows of other units and of other parameters are of no use, and nor are those with no interval. */
    static Map<String, UnitIntervals> read(Settings settings, List<Unit> fleet, Consumer<String> notices) {
        Map<String, UnitIntervals> units = new HashMap<>();
        fleet.forEach(unit -> units.put(unit.id(), new UnitIntervals(unit, new EnumMap<>(FittedValue.class))));
        List<String> edited = new ArrayList<>();
        for (Path file : of(settings)) {
            try (Table table = Table.open(file, settings.tableOptions(), Header.naming("parameter"))) {
                read(table, units, edited);
            }
        }
        if (!edited.isEmpty()) {
            notices.accept("The ensemble holds " + Figures.count(edited.size(), "value")
                    + " fixed that the fleet file has otherwise than fitted, such as " + edited.get(0) + ".");
        }
        if (units.values().stream().allMatch(unit -> unit.ranges().isEmpty())) {
            notices.accept(
                    "No sources.csv beside the fleet file gives intervals, so the ensemble draws only fuel prices.");
        }
        return units;
    }

    private static void read(Table table, Map<String, UnitIntervals> units, List<String> edited) {
        Column id = table.require("unit");
        Column parameter = table.require("parameter");
        Column value = table.require("value");
        Column low = table.require("low_95");
        Column high = table.require("high_95");
        Optional<Column> correlation = table.find("correlation_with_a");
        for (Row row : table) {
            UnitIntervals unit = units.get(row.text(id));
            FittedValue fitted = FittedValue.named(row.text(parameter)).orElse(null);
            if (unit == null || fitted == null || row.isBlank(low)) {
                continue;
            }
            double middle = row.number(value);
            // Where the records bound a value only from below, the interval is taken to reach twice the value.
            UnitIntervals.Range range = new UnitIntervals.Range(
                    middle - row.number(low),
                    row.isBlank(high) ? Math.abs(middle) : row.number(high) - middle,
                    correlation
                            .filter(each -> !row.isBlank(each))
                            .map(row::number)
                            .orElse(Double.NaN));
            if (Math.min(range.below(), range.above()) < -ROUNDING * Math.abs(middle)) {
                throw row.bad(value, "lies outside low_95 to high_95", "Mend the interval, or leave it blank");
            }
            if (Math.abs(range.correlation()) > 1) {
                throw row.bad(correlation.orElseThrow(), "is no correlation", "Give one from -1 to 1");
            }
            if (Math.abs(fitted.of(unit.fitted()) - middle) > ROUNDING * Math.abs(middle)) {
                edited.add(row.text(parameter) + " of " + row.text(id));
            } else if (range.below() + range.above() > 0) {
                unit.ranges().put(fitted, range);
            }
        }
    }
}
