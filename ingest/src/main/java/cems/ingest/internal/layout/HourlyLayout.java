package cems.ingest.internal.layout;

import cems.ingest.Measure;
import cems.ingest.internal.spool.SpooledFile;
import cems.ingest.internal.store.HourColumns;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The columns of a table of hourly records. Any subset of the measures will do.
 *
 * @param measures the columns of values, by the index of their measure in a {@link PackedRow}
 * @param indicators the same for measure indicators
 * @param unread the names of the columns that the store has no place for
 */
public record HourlyLayout(
        UnitColumns unit,
        TimeColumns time,
        Map<Integer, Column> measures,
        Map<Integer, Column> indicators,
        List<String> unread) {

    static final int STEAM = HourColumns.MEASURES.indexOf(Measure.STEAM_LOAD_KLB_PER_H);

    public static HourlyLayout of(Table table) {
        UnitColumns unit = UnitColumns.of(table);
        TimeColumns time = TimeColumns.of(table);
        Map<Integer, Column> measures = find(table, HourColumns.MEASURES, ColumnNames::of);
        Map<Integer, Column> indicators = find(table, HourColumns.INDICATED, ColumnNames::ofIndicator);
        if (measures.isEmpty()) {
            throw table.badHeader(
                    "there is no column such as \"Gross Load (MW)\" or \"Heat Input (mmBtu)\" among "
                            + table.columnNames(),
                    "Download the emissions columns too");
        }
        Set<Integer> read = new HashSet<>();
        for (Collection<Column> group : List.of(unit.all(), time.all(), measures.values(), indicators.values())) {
            group.forEach(column -> read.add(column.index()));
        }
        List<String> unread = new ArrayList<>();
        for (Column column : table.columns()) {
            if (!read.contains(column.index()) && !new Header(List.of(column.name())).has(ColumnNames.REDUNDANT)) {
                unread.add(column.name());
            }
        }
        return new HourlyLayout(unit, time, measures, indicators, unread);
    }

    private static Map<Integer, Column> find(Table table, List<Measure> wanted, Function<Measure, String[]> names) {
        Map<Integer, Column> found = new TreeMap<>();
        for (Measure measure : wanted) {
            table.find(names.apply(measure)).ifPresent(column -> found.put(wanted.indexOf(measure), column));
        }
        return found;
    }

    /** PUDL gives steam in pounds, and EPA gives it in thousands. */
    public boolean steamInPounds() {
        Column steam = measures.get(STEAM);
        return steam != null && new Header(List.of(steam.name())).has(ColumnNames.STEAM_IN_POUNDS);
    }

    /** An empty record of a file in this layout. */
    public SpooledFile newFile(String name) {
        return new SpooledFile(name, mask(measures), mask(indicators));
    }

    private static int mask(Map<Integer, Column> columns) {
        int mask = 0;
        for (int index : columns.keySet()) {
            mask |= 1 << index;
        }
        return mask;
    }
}
