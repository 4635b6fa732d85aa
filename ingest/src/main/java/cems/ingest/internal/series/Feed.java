package cems.ingest.internal.series;

import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;

/**
 * A quantity in one file, whose value in each hour is the sum of some cells.
 *
 * @param names the columns or fuels that are summed
 * @param cells an hour's cells, and none if it has no value
 */
record Feed(List<String> names, Function<LocalDateTime, List<Addend>> cells) {
    /** One cell of such a sum. */
    record Addend(String table, Row row, Column column) {
        boolean isBlank() {
            return row.isBlank(column);
        }

        double value() {
            return row.number(column);
        }
    }
}
