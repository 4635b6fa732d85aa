package cems.ingest.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as the text that a clean CSV file would hold. */
final class SheetCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("[dmyhDMYH]");

    private SheetCells() {}

    static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            if (cell.getType() == CellType.NUMBER && isDate(cell) && number.signum() >= 0) {
                LocalDateTime time = cell.asDate().plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
                if (number.compareTo(BigDecimal.ONE) < 0) {
                    return time.toLocalTime().toString();
                }
                return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
            }
            String text = Double.toString(number.doubleValue());
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        boolean neverComputed = cell.getFormula() != null && cell.getRawValue() == null;
        return neverComputed ? "=" + cell.getFormula() : cell.getText();
    }

    /** A date is a number with a date's format: one of the built-in ones, or one with codes for day, month or hour. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        if (id != null && id >= 14 && id <= 22) {
            return true;
        }
        return format != null
                && DATE_CODES.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
