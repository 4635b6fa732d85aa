package cems.calibrate.internal.grid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.Table;
import tech.tablesaw.joining.JoinType;

/** The operations on Tablesaw's tables that a grid's accounts repeat. */
final class Summaries {
    private Summaries() {}

    /** The sum of every other column for each value of the keys, under the same names. Blanks count as 0. */
    static Table sums(Table table, String... keys) {
        if (table.isEmpty()) {
            return table;
        }
        List<String> summed = new ArrayList<>(table.columnNames());
        summed.removeAll(List.of(keys));
        Table sums = table.summarize(summed, AggregateFunctions.sum).by(keys);
        summed.forEach(name -> sums.column("Sum [" + name + "]").setName(name));
        return sums;
    }

    /** The first row for each value of the key. */
    static Table firsts(Table table, String key) {
        if (table.isEmpty()) {
            return table;
        }
        Set<Object> seen = new HashSet<>();
        return table.rows(IntStream.range(0, table.rowCount())
                .filter(row -> seen.add(table.column(key).get(row)))
                .toArray());
    }

    /** Every row of the left table, with the right one's other columns, which are blank where it has no such key. */
    static Table joined(Table left, Table right, String key) {
        return left.joinOn(key).with(right).type(JoinType.LEFT_OUTER).join();
    }
}
