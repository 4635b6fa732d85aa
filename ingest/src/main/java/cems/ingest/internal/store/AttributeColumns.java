package cems.ingest.internal.store;

import cems.ingest.Attribute;
import cems.ingest.internal.parquet.StoredColumn;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The columns, one for each attribute, with which both tables of units end. */
final class AttributeColumns {
    private static final List<Attribute> ATTRIBUTES = List.of(Attribute.values());

    private AttributeColumns() {}

    static List<StoredColumn> after(StoredColumn... leading) {
        List<StoredColumn> columns = new ArrayList<>(List.of(leading));
        for (Attribute attribute : ATTRIBUTES) {
            columns.add(new StoredColumn(attribute.name().toLowerCase(Locale.ROOT), StoredColumn.Kind.TEXT));
        }
        return List.copyOf(columns);
    }

    static List<Object> row(Map<Attribute, String> attributes, Object... leading) {
        List<Object> row = new ArrayList<>(List.of(leading));
        for (Attribute attribute : ATTRIBUTES) {
            row.add(attributes.getOrDefault(attribute, ""));
        }
        return row;
    }

    static Map<Attribute, String> of(List<Object> row) {
        Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
        int column = row.size() - ATTRIBUTES.size();
        for (Attribute attribute : ATTRIBUTES) {
            String text = (String) row.get(column++);
            if (!text.isEmpty()) {
                attributes.put(attribute, text);
            }
        }
        return attributes;
    }
}
