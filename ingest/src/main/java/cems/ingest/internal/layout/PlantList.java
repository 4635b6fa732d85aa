package cems.ingest.internal.layout;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/** A user's list of plants: any table with a column of facility ids. */
public final class PlantList {
    private PlantList() {}

    public static Set<Integer> read(Path file, TableOptions options) {
        Set<Integer> plants = new TreeSet<>();
        try (Table table = Table.open(file, options, header -> header.has(ColumnNames.FACILITY_ID))) {
            Column column = table.find(ColumnNames.FACILITY_ID).orElseGet(() -> table.require("facility_id"));
            for (Row row : table) {
                plants.add(row.integer(column));
            }
        }
        if (plants.isEmpty()) {
            throw new BadInputException(file + " lists no plants. Add a row for each, or leave out --plants.");
        }
        return plants;
    }
}
