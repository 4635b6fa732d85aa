package cems.ingest.internal.formats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** A Parquet value as the text that a CSV file would have. A 32-bit number keeps its shortest decimal form. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

    private ParquetCells() {}

    static String text(ColumnReader column) {
        if (column.getCurrentDefinitionLevel() < column.getDescriptor().getMaxDefinitionLevel()) {
            return "";
        }
        PrimitiveType type = column.getDescriptor().getPrimitiveType();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case FLOAT -> blankIfNaN(Float.toString(column.getFloat()));
            case DOUBLE -> blankIfNaN(Double.toString(column.getDouble()));
            case INT32 -> integer(column.getInteger(), meaning);
            case INT64 -> integer(column.getLong(), meaning);
            case INT96 -> oldTimestamp(column.getBinary());
            case BOOLEAN -> Boolean.toString(column.getBoolean());
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                meaning instanceof DecimalLogicalTypeAnnotation decimal
                        ? new BigDecimal(new BigInteger(column.getBinary().getBytes()), decimal.getScale()).toString()
                        : column.getBinary().toStringUsingUTF8();
        };
    }

    private static String blankIfNaN(String number) {
        return number.equals("NaN") ? "" : number;
    }

    private static String integer(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            ChronoUnit unit = switch (timestamp.getUnit()) {
                case MILLIS -> ChronoUnit.MILLIS;
                case MICROS -> ChronoUnit.MICROS;
                case NANOS -> ChronoUnit.NANOS;
            };
            return EPOCH.plus(value, unit).toString();
        } else if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value).toString();
        }
        return meaning instanceof DecimalLogicalTypeAnnotation decimal
                ? BigDecimal.valueOf(value, decimal.getScale()).toString()
                : Long.toString(value);
    }

    /** Spark's and Dask's: the nanoseconds of the day, and then the Julian day. */
    private static String oldTimestamp(Binary value) {
        ByteBuffer bytes = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long nanoseconds = bytes.getLong();
        return EPOCH.plusDays(bytes.getInt() - JULIAN_DAY_OF_1970)
                .plusNanos(nanoseconds)
                .toString();
    }
}
