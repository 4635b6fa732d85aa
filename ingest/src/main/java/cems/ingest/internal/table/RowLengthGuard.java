package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import java.io.IOException;
import java.io.Reader;

/** Stops the CSV parser before a row without an end has filled the memory. */
final class RowLengthGuard extends Reader {
    private final String name;
    private final Reader in;
    private long line = 1;
    private long chars;

    RowLengthGuard(String name, Reader in) {
        this.name = name;
        this.in = in;
    }

    void startRow(long firstLine) {
        line = firstLine;
        chars = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (chars > Limits.ROW_CHARS) {
            throw BadInputException.at(
                    name,
                    line,
                    "the row is longer than the limit of " + Limits.ROW_CHARS + " characters",
                    "Look for a quote that is never closed, and check that this file is a table");
        }
        int read = in.read(buffer, offset, length);
        chars += read;
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
