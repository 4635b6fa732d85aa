package cems.ingest.internal.layout;

import cems.ingest.Attribute;
import cems.ingest.Measure;
import cems.ingest.internal.table.Header;

/** What a table holds, by its header. A table that lacks a column is still recognised, so that it can be told which. */
public enum FileKind {
    HOURLY,
    ATTRIBUTES,
    OTHER;

    public static FileKind of(Header header) {
        boolean plant = header.has(ColumnNames.FACILITY_ID);
        boolean unit = header.has(ColumnNames.UNIT_ID);
        if (!plant && !unit) {
            return OTHER;
        } else if (header.has(ColumnNames.HOUR) || header.has(ColumnNames.DATE) || header.has(ColumnNames.UTC_TIME)) {
            return HOURLY;
        } else if (!header.has(ColumnNames.YEAR) && header.has(ColumnNames.of(Measure.OPERATING_TIME))) {
            return HOURLY;
        }
        boolean describes = header.has(ColumnNames.of(Attribute.PRIMARY_FUEL))
                || header.has(ColumnNames.of(Attribute.UNIT_TYPE))
                || (plant && unit && header.has(ColumnNames.YEAR));
        return describes ? ATTRIBUTES : OTHER;
    }

    public static boolean isKnown(Header header) {
        return of(header) != OTHER;
    }
}
