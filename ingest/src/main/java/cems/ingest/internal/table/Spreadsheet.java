package cems.ingest.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A workbook of either of Excel's formats, whose sheets can be read in any order and more than once. */
interface Spreadsheet extends Closeable {
    List<String> sheetNames();

    /** The rows of a sheet. Its library reports damage with exceptions of every kind. */
    Stream<RawRow> rows(int sheet) throws IOException;
}
