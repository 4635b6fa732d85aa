package cems.ingest.internal.store;

import cems.ingest.internal.parquet.SmallTable;
import cems.ingest.internal.parquet.StoredColumn;
import cems.ingest.internal.parquet.StoredColumn.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** The table {@code attributes.parquet}: what the ingested files say of each unit and year, with or without hours. */
final class DescriptionTable {
    static final String FILE = "attributes.parquet";

    private static final List<StoredColumn> COLUMNS = AttributeColumns.after(
            new StoredColumn("facility_id", Kind.INTEGER),
            new StoredColumn("unit_id", Kind.TEXT),
            new StoredColumn("year", Kind.INTEGER),
            new StoredColumn("origin", Kind.TEXT));

    private DescriptionTable() {}

    static void write(Path folder, List<Description> descriptions) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        for (Description description : descriptions) {
            UnitKey unit = description.subject().unit();
            rows.add(AttributeColumns.row(
                    description.attributes(),
                    (long) unit.facilityId(),
                    unit.unitId(),
                    (long) description.subject().year(),
                    description.origin().name().toLowerCase(Locale.ROOT)));
        }
        SmallTable.write(folder.resolve(FILE), COLUMNS, rows);
    }

    static List<Description> read(byte[] file, IntPredicate years) throws IOException {
        List<Description> descriptions = new ArrayList<>();
        for (List<Object> row : SmallTable.read(file, COLUMNS)) {
            if (!years.test(((Long) row.get(2)).intValue())) {
                continue;
            }
            UnitKey unit = new UnitKey(((Long) row.get(0)).intValue(), (String) row.get(1));
            descriptions.add(new Description(
                    new UnitYear(unit, ((Long) row.get(2)).intValue()),
                    Description.Origin.valueOf(((String) row.get(3)).toUpperCase(Locale.ROOT)),
                    AttributeColumns.of(row)));
        }
        return descriptions;
    }
}
