package cems.ingest.internal.plants;

import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The kinds of file on plants and fuel, each told by its header. */
public enum PlantFile {
    WIND("EIA-860's wind generators", WindSurvey::recognises, WindSurvey::new),
    PLANTS("EIA-860's plants", PlantSurvey::isEia860, PlantSurvey::eia860),
    EGRID("eGRID's plants", PlantSurvey::isEgrid, PlantSurvey::egrid),
    CROSSWALK("EPA's crosswalk", Crosswalk::recognises, Crosswalk::new),
    GENERATION("EIA-923's generation", MonthlyGeneration::recognises, MonthlyGeneration::new),
    RECEIPTS("EIA-923's fuel receipts", Receipts::recognises, Receipts::new),
    NET_TABLE("a table of net generation", NetTable::recognises, NetTable::new),
    GAS("EIA's gas prices to power plants", GasPrices::recognises, GasPrices::new),
    COAL("EIA's coal prices to power plants", CoalPrices::recognises, CoalPrices::new),
    HENRY_HUB("Henry Hub's spot prices in $/MMBtu", SpotPrices::recognises, SpotPrices::new);

    /** Hears of a row that cannot be used. It may stop the run. */
    @FunctionalInterface
    public interface BadRowHandler {
        void handle(String file, long line, BadRow bad, List<String> cells) throws IOException;
    }

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // Both are references to static methods or constructors.
    private final Predicate<Header> recognises;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Table, PlantLayout> layout;

    PlantFile(String description, Predicate<Header> recognises, Function<Table, PlantLayout> layout) {
        this.description = description;
        this.recognises = recognises;
        this.layout = layout;
    }

    public static Optional<PlantFile> of(Header header) {
        return Arrays.stream(values())
                .filter(kind -> kind.recognises.test(header))
                .findFirst();
    }

    public static boolean isKnown(Header header) {
        return of(header).isPresent();
    }

    public PlantRows read(Table table, BadRowHandler badRows) throws IOException {
        PlantLayout columns = layout.apply(table);
        PlantRows rows = new PlantRows(table.name(), description);
        for (Row row : table) {
            try {
                if (!isFootnote(row) && !repeatsHeader(row, table)) {
                    columns.read(row, rows);
                }
            } catch (BadRow bad) {
                badRows.handle(table.name(), row.line(), bad, row.cells());
            }
        }
        columns.finish(rows);
        return rows;
    }

    private static boolean isFootnote(Row row) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isBlank()).limit(2).toList();
        return filled.size() == 1 && filled.get(0).strip().regionMatches(true, 0, "note", 0, 4);
    }

    /** Files that were joined by hand repeat it with other spacing, or with a byte order mark. */
    private static boolean repeatsHeader(Row row, Table table) {
        return table.columns().stream()
                .limit(2)
                .allMatch(column -> column.index() < row.cells().size()
                        && Header.key(row.cells().get(column.index())).equals(Header.key(column.name())));
    }
}
