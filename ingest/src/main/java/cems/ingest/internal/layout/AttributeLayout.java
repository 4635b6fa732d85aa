package cems.ingest.internal.layout;

import cems.ingest.Attribute;
import cems.ingest.Rejection;
import cems.ingest.internal.spool.RowOwner;
import cems.ingest.internal.store.Description;
import cems.ingest.internal.store.UnitYear;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/** A table with a row for each unit and year: a facility file, or an annual summary that has the same columns. */
public final class AttributeLayout {
    private final UnitColumns unit;
    private final Column year;
    private final Map<Attribute, Column> numbers = new EnumMap<>(Attribute.class);

    public AttributeLayout(Table table) {
        unit = UnitColumns.of(table);
        year = table.require(ColumnNames.YEAR);
        for (Attribute attribute : UnitColumns.NUMERIC) {
            table.find(ColumnNames.of(attribute)).ifPresent(column -> numbers.put(attribute, column));
        }
    }

    public Description read(Row row) throws BadRow {
        RowOwner owner = unit.read(row);
        Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
        for (Attribute attribute : unit.texts().keySet()) {
            attributes.put(attribute, owner.attributes().getOrDefault(attribute, ""));
        }
        for (Map.Entry<Attribute, Column> column : numbers.entrySet()) {
            attributes.put(column.getKey(), number(row, column.getValue()));
        }
        int described = BadRow.unless(Rejection.BAD_TIME, () -> TimeColumns.requireYear(row.integer(year), row, year));
        return new Description(new UnitYear(owner.unit(), described), Description.Origin.ATTRIBUTE_FILE, attributes);
    }

    private static String number(Row row, Column column) throws BadRow {
        return row.isBlank(column)
                ? ""
                : BigDecimal.valueOf(RecordRows.number(row, column))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
