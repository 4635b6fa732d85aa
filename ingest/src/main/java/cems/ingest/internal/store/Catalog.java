package cems.ingest.internal.store;

import cems.ingest.MonitoredUnit;
import cems.ingest.internal.parquet.SmallTable;
import cems.ingest.internal.parquet.StoredColumn;
import cems.ingest.internal.parquet.StoredColumn.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The table {@code units.parquet}: a row for each unit and year that has hourly records. */
final class Catalog {
    static final String FILE = "units.parquet";

    private static final List<StoredColumn> COLUMNS = AttributeColumns.after(
            new StoredColumn("unit", Kind.TEXT),
            new StoredColumn("facility_id", Kind.INTEGER),
            new StoredColumn("unit_id", Kind.TEXT),
            new StoredColumn("year", Kind.INTEGER),
            new StoredColumn("fuel", Kind.TEXT),
            new StoredColumn("type", Kind.TEXT),
            new StoredColumn("fuel_year", Kind.INTEGER),
            new StoredColumn("hour_spans", Kind.TEXT),
            new StoredColumn("file", Kind.TEXT),
            new StoredColumn("file_offset", Kind.INTEGER),
            new StoredColumn("file_length", Kind.INTEGER));

    private Catalog() {}

    static void write(Path folder, List<CatalogEntry> entries) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        for (CatalogEntry entry : entries) {
            MonitoredUnit unit = entry.unit();
            rows.add(AttributeColumns.row(
                    unit.attributes(),
                    unit.id(),
                    (long) unit.facilityId(),
                    unit.unitId(),
                    (long) unit.year(),
                    unit.fuel().label(),
                    unit.type().label(),
                    (long) unit.fuelYear(),
                    entry.coverage().format(unit.year()),
                    entry.location().file(),
                    entry.location().offset(),
                    (long) entry.location().length()));
        }
        SmallTable.write(folder.resolve(FILE), COLUMNS, rows);
    }

    static List<CatalogEntry> read(byte[] file) throws IOException {
        List<CatalogEntry> entries = new ArrayList<>();
        for (List<Object> row : SmallTable.read(file, COLUMNS)) {
            int year = integer(row, 3);
            entries.add(new CatalogEntry(
                    new MonitoredUnit(
                            integer(row, 1), (String) row.get(2), year, integer(row, 6), AttributeColumns.of(row)),
                    Coverage.parse(year, (String) row.get(7)),
                    new CatalogEntry.Location((String) row.get(8), (Long) row.get(9), integer(row, 10))));
        }
        return entries;
    }

    private static int integer(List<Object> row, int column) {
        return ((Long) row.get(column)).intValue();
    }
}
