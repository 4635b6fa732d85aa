package cems.ingest.internal.layout;

import cems.ingest.TableOptions;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Lines;
import cems.ingest.internal.table.RawRow;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import cems.ingest.internal.table.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The layout that EPA issues for the SMOKE air model: no header, dates as YYMMDD, and -9 for no value. */
public final class Smoke {
    static final String DATE = "YYMMDD";
    static final double MISSING = -9;

    private static final List<String> COLUMNS = List.of(
            "ORISID",
            "BLRID",
            DATE,
            "HOUR",
            "NOXMASS",
            "SO2MASS",
            "NOXRATE",
            "OPTIME",
            "GLOAD",
            "SLOAD",
            "HTINPUT",
            "HTINPUTMEASURE",
            "SO2MEASURE",
            "NOXMMEASURE",
            "NOXRMEASURE",
            "UNITFLOW");
    private static final Pattern FIRST_ROW = Pattern.compile(
            "(?:\u00EF\u00BB\u00BF)?(?:#.*\\R)*+ *\"?\\d{1,6}\"?,[^,\\n]+, *\"?\\d{6}\"?, *\"?\\d{1,2}\"?(?:, *\"?[-+.\\deE]*\"?){7}.*");
    private static final Pattern SIX_DIGITS = Pattern.compile("\\d{6}");
    private static final Pattern ZEROS_LOST = Pattern.compile("\\d{3,5}");
    private static final Map<String, String> INDICATORS = Map.of(
            "1",
            "Measured",
            "2",
            "Calculated",
            "3",
            "Substitute",
            "4",
            "Measured and Substitute",
            "97",
            "Not Applicable",
            "98",
            "Undetermined",
            "99",
            "Unknown Code",
            "-9",
            "");

    private Smoke() {}

    /** Whether a file that begins so is in this layout. */
    public static boolean begins(String start) {
        return FIRST_ROW.matcher(start).lookingAt();
    }

    /** The file as a table, under the names that SMOKE's manual gives its columns. */
    public static Table open(String name, InputStream in, TableOptions options) throws IOException {
        Lines text = Tables.text(name, in, options, header -> header.columns().size() > COLUMNS.indexOf("HTINPUT") / 2);
        return Table.of(name, new WithHeader(text), options, FileKind::isKnown);
    }

    /** Whether a row's date is in this form. Under SMOKE's own name it may have lost its zeros in a spreadsheet. */
    static boolean isDate(Row row, Column column) {
        String text = row.text(column);
        return text.length() == DATE.length()
                ? SIX_DIGITS.matcher(text).matches()
                : column.name().equalsIgnoreCase(DATE)
                        && ZEROS_LOST.matcher(text).matches();
    }

    static LocalDate date(Row row, Column column) {
        int digits = Integer.parseInt(row.text(column));
        int year = digits / 10_000;
        try {
            return LocalDate.of(year + (year < 70 ? 2000 : 1900), digits / 100 % 100, digits % 100);
        } catch (DateTimeException e) {
            throw row.bad(column, "which is no date in the form YYMMDD", "Write it like 170320 or 2017-03-20");
        }
    }

    /** EPA's word for one of this layout's codes of how a value came about. */
    static String indicator(String code) {
        return INDICATORS.getOrDefault(code.startsWith("0") ? code.substring(1) : code, code);
    }

    /** The rows after a header as wide as the first of them, without the comments. */
    private static final class WithHeader implements Lines {
        private final Lines text;
        private boolean headerGiven;
        private @Nullable RawRow first;

        WithHeader(Lines text) {
            this.text = text;
        }

        @Override
        public @Nullable RawRow next() throws IOException {
            RawRow line = first == null ? text.next() : first;
            first = null;
            while (line != null && line.cells().get(0).startsWith("#")) {
                line = text.next();
            }
            if (headerGiven || line == null) {
                return line;
            }
            headerGiven = true;
            first = line;
            return new RawRow(
                    0, COLUMNS.subList(0, Math.min(COLUMNS.size(), line.cells().size())));
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
