package cems.ingest.internal.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or a workbook, from the top and not yet interpreted. */
public interface Lines extends Closeable {
    /** The next row, or null at the end. */
    @Nullable
    RawRow next() throws IOException;

    /** Whether a row that stops short of the header's width only lacks blank cells. */
    default boolean omitsBlankCells() {
        return false;
    }

    /** Whether the format itself implies a decimal point, as commas between fields do. */
    default boolean impliesDecimalPoint() {
        return true;
    }
}
