package cems.cli.input;

import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DateOrder;
import cems.ingest.TableOptions.DecimalMark;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle what a table leaves ambiguous. A message asks for each when it is needed. */
public final class TableFlags {
    @Option(names = "--date-order", paramLabel = "mdy|dmy", description = "How to read a date such as 03/04/2017.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--decimal", paramLabel = "point|comma", description = "How to read a number such as 1,234.")
    private @Nullable DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For files that are neither Unicode nor Windows-1252, such as windows-1251.")
    private @Nullable Charset encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read, where a workbook has several.")
    private @Nullable String sheet;

    public TableOptions options() {
        return TableOptions.DEFAULT
                .withDateOrder(dateOrder)
                .withDecimalMark(decimalMark)
                .withEncoding(encoding)
                .withSheet(sheet);
    }
}
