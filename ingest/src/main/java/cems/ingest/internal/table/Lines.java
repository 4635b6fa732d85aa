package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The rows of a text file or a workbook, from the top and not yet interpreted. */
public interface Lines extends Closeable {
    /** The next row, or null at the end. */
    @Nullable
    Line next() throws IOException;

    /** Whether a row that stops short of the header's width only lacks blank cells. */
    default boolean omitsBlankCells() {
        return false;
    }

    /** Whether the format itself implies a decimal point, as commas between fields do. */
    default boolean impliesDecimalPoint() {
        return true;
    }

    /** Tells the format from the first bytes, never from the name. */
    static Lines open(String name, InputStream stream, TableOptions options, Predicate<Header> isHeader)
            throws IOException {
        InputStream in = new BufferedInputStream(stream);
        if (magic(in).startsWith("\u001F\u008B")) {
            in = new BufferedInputStream(new GZIPInputStream(in));
        }
        String magic = magic(in);
        if (magic.equals("PK\u0003\u0004")) {
            return SheetLines.open(name, in, options, isHeader);
        }
        if (magic.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new BadInputException(name + " is an old or password-protected workbook. Save it as xlsx or CSV.");
        }
        return TextLines.open(name, Decoding.reader(in, options), isHeader);
    }

    private static String magic(InputStream in) throws IOException {
        return new String(Decoding.peek(in, 4), StandardCharsets.ISO_8859_1);
    }
}
