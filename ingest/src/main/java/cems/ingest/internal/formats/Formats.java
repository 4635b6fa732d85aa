package cems.ingest.internal.formats;

import cems.ingest.TableOptions;
import cems.ingest.internal.archive.Input;
import cems.ingest.internal.table.Header;
import cems.ingest.internal.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;

/** Opens a file as a table, by what its first bytes show it to be. */
public final class Formats {
    private Formats() {}

    public static Table open(Input input, Path scratch, TableOptions options, Predicate<Header> isHeader)
            throws IOException {
        return Table.open(input.name(), input.open(), options, isHeader);
    }
}
