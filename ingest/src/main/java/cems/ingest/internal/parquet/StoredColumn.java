package cems.ingest.internal.parquet;

import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MilliSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/** A column of a Parquet file. */
public record StoredColumn(String name, Kind kind) {
    /** What a column holds. Texts and numbers may be null. */
    public enum Kind {
        TEXT,
        NUMBER,
        INTEGER,
        /** Milliseconds since 1970 on a clock without a zone. */
        LOCAL_TIME
    }

    Type physicalType() {
        return switch (kind) {
            case TEXT -> Type.BYTE_ARRAY;
            case NUMBER -> Type.DOUBLE;
            case INTEGER, LOCAL_TIME -> Type.INT64;
        };
    }

    SchemaElement schemaElement() {
        SchemaElement element = new SchemaElement(name)
                .setType(physicalType())
                .setRepetition_type(
                        physicalType() == Type.INT64 ? FieldRepetitionType.REQUIRED : FieldRepetitionType.OPTIONAL);
        if (kind == Kind.TEXT) {
            element.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
        } else if (kind == Kind.LOCAL_TIME) {
            element.setLogicalType(
                    LogicalType.TIMESTAMP(new TimestampType(false, TimeUnit.MILLIS(new MilliSeconds()))));
        }
        return element;
    }
}
