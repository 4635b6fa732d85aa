package cems.study.internal.grid;

import cems.study.internal.page.Grid;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** Shows columns of a Tablesaw table on a page. */
final class TableView {
    private final Table table;
    private final Grid<Integer> grid;

    TableView(String id, Table table) {
        this.table = table;
        grid = new Grid<>(id, IntStream.range(0, table.rowCount()).boxed().toList());
    }

    TableView text(String heading, String column) {
        grid.text(heading, row -> table.getString(row, column));
        return this;
    }

    TableView prose(String heading, String column) {
        grid.prose(heading, row -> table.getString(row, column));
        return this;
    }

    TableView number(String heading, int decimals, String column) {
        grid.number(heading, decimals, row -> table.numberColumn(column).getDouble(row));
        return this;
    }

    /** A column in MWh, shown in GWh. */
    TableView gwh(String heading, String column) {
        grid.number(heading + " (GWh)", 0, row -> table.numberColumn(column).getDouble(row) / 1000);
        return this;
    }

    Grid<Integer> grid() {
        return grid;
    }
}
