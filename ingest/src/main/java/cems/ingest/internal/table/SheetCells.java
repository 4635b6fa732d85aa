package cems.ingest.internal.table;

import cems.ingest.TableOptions;
import cems.ingest.TableOptions.DecimalMark;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A workbook's number as the text that a clean CSV file would hold. */
final class SheetCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhDMYH]");
    private static final double LAST_DAY = 2_958_466;

    private final LocalDateTime dayZero;
    private final char mark;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    /** The user's decimal mark is for numbers that were typed as text, so true numbers are written to agree with it. */
    SheetCells(boolean countsFrom1904, TableOptions options) {
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
        mark = options.decimalMark().orElse(DecimalMark.POINT) == DecimalMark.POINT ? '.' : ',';
    }

    String text(double number, boolean date) {
        if (date && number >= 0 && number < LAST_DAY) {
            LocalDateTime time = dayZero.plusMinutes(Math.round(number * 24 * 60));
            if (number < 1) {
                return time.toLocalTime().toString();
            }
            return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
        }
        String text = Double.toString(number);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text.replace('.', mark);
    }

    /** A date is a number with a date's format: one of the built-in ones, or one with codes for day, month or hour. */
    boolean isDate(int formatId, @Nullable String format) {
        return (formatId >= 14 && formatId <= 22)
                || (format != null && dateFormats.computeIfAbsent(format, SheetCells::hasDateCodes));
    }

    private static boolean hasDateCodes(String format) {
        return DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
