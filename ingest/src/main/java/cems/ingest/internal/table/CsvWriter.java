package cems.ingest.internal.table;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV that is safe to open in a spreadsheet and that {@link Table} reads back unchanged.
 *
 * <p>Numbers have a decimal point and no exponent. Null, NaN and the infinities are blank cells. An enum constant is its
 * name in lower case. Anything else is text, which gets an apostrophe in front if it would run as a formula.
 */
public final class CsvWriter implements Closeable, Flushable {
    private final Writer out;
    private final int width;

    /** Starts a table by writing its header. */
    public CsvWriter(Writer out, List<String> header) throws IOException {
        this.out = out;
        this.width = header.size();
        row(header);
    }

    public CsvWriter(Writer out, String... header) throws IOException {
        this(out, List.of(header));
    }

    /** Starts a table in a UTF-8 file. */
    public static CsvWriter create(Path file, List<String> header) throws IOException {
        return new CsvWriter(Files.newBufferedWriter(file, StandardCharsets.UTF_8), header);
    }

    public static CsvWriter create(Path file, String... header) throws IOException {
        return create(file, List.of(header));
    }

    /** A cell with exactly this many decimals, or a blank one if the value is not finite. */
    public static @Nullable BigDecimal fixed(double value, int decimals) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN) : null;
    }

    public void row(@Nullable Object... cells) throws IOException {
        row(Arrays.asList(cells));
    }

    public void row(List<?> cells) throws IOException {
        if (cells.size() != width) {
            throw new IllegalStateException("A row of " + cells.size() + " cells under " + width + " column names");
        }
        StringBuilder line = new StringBuilder();
        for (Object cell : cells) {
            line.append(format(cell)).append(',');
        }
        line.setCharAt(line.length() - 1, '\n');
        out.append(line);
    }

    /** One cell as it stands in the file. */
    public static String format(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof Double || cell instanceof Float) {
            boolean finite = Double.isFinite(((Number) cell).doubleValue());
            return finite ? new BigDecimal(cell.toString()).stripTrailingZeros().toPlainString() : "";
        }
        if (cell instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (cell instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        }
        return quoted(CellText.guard(cell.toString()));
    }

    /** Semicolons and tabs are quoted too, because some spreadsheets split on them. */
    private static String quoted(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (",;\t\"\r\n".indexOf(text.charAt(i)) >= 0) {
                return '"' + text.replace("\"", "\"\"") + '"';
            }
        }
        return text;
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
