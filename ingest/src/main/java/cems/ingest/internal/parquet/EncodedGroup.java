package cems.ingest.internal.parquet;

import java.util.Arrays;
import java.util.List;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.Statistics;
import org.jspecify.annotations.Nullable;

/** A row group that is ready to be appended to a file. */
public final class EncodedGroup {
    /** Where a column's pages lie in the group's bytes. It has a dictionary page if its data page is not the first. */
    record Placement(
            int start,
            int dataStart,
            int end,
            Encoding encoding,
            @Nullable Statistics statistics) {}

    final int rows;
    final byte[] bytes;
    final List<Placement> columns;

    EncodedGroup(int rows, byte[] bytes, List<Placement> columns) {
        this.rows = rows;
        this.bytes = bytes;
        this.columns = columns;
    }

    public boolean hasBytes(byte[] others) {
        return Arrays.equals(bytes, others);
    }

    /** The group's length in the file. */
    public int length() {
        return bytes.length;
    }
}
