package cems.ingest.internal.table;

import cems.ingest.TableOptions.DecimalMark;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a table's numbers under one decimal mark: the user's, else the one that the table's own cells prove. */
final class NumberReader {
    /** The names of columns that are in dollars. EIA's {@code FUEL_COST} is in cents. */
    private static final Pattern IN_DOLLARS = Pattern.compile("price|bid|(?<!fuel)cost");

    /** Where a spreadsheet's currency formats put the sign: before the digits, or last. */
    private static final Pattern DOLLAR_SIGN = Pattern.compile("^([-(]?)\\$\\h*|\\h*\\$$");

    private final RowQueue rows;
    private @Nullable DecimalMark mark;

    NumberReader(RowQueue rows, @Nullable DecimalMark given) {
        this.rows = rows;
        this.mark = given;
    }

    double read(Row row, Column column) {
        String text = row.text(column);
        NumberText number = NumberText.of(withoutDollarSign(text, column));
        if (number.withPoint() == number.withComma()) {
            return number.withPoint();
        }
        if (Double.isNaN(number.withPoint()) && Double.isNaN(number.withComma())) {
            throw text.isEmpty() || CellText.isMissing(text)
                    ? row.bad(column, "but a number is needed", "Fill it in")
                    : row.bad(column, "which is not a number", "Write the number alone, such as 12.5");
        }
        if (mark == null) {
            DecimalMark proven = number.proves();
            mark = proven != null ? proven : settle(row, column);
        }
        double value = number.under(mark);
        if (Double.isNaN(value)) {
            String name = mark.name().toLowerCase(Locale.ROOT);
            throw row.bad(
                    column,
                    "but this file's numbers are read with a decimal " + name,
                    "Use one mark throughout, or name the right one with --decimal point or --decimal comma");
        }
        return value;
    }

    private static String withoutDollarSign(String text, Column column) {
        return text.indexOf('$') >= 0
                        && IN_DOLLARS.matcher(Header.key(column.name())).find()
                ? DOLLAR_SIGN.matcher(text).replaceFirst("$1")
                : text;
    }

    private DecimalMark settle(Row row, Column column) {
        if (rows.impliesDecimalPoint() && row.text(column).contains(".")) {
            return DecimalMark.POINT;
        }
        DecimalMark proven = rows.search(row.source(), NumberReader::provenBy);
        if (proven != null) {
            return proven;
        }
        if (rows.impliesDecimalPoint()) {
            return DecimalMark.POINT;
        }
        throw row.bad(
                column,
                "and nothing in the file tells whether that mark separates thousands or decimals",
                "Add --decimal point or --decimal comma");
    }

    /** By the row's majority, so that one text that looks like a number does not decide. */
    private static @Nullable DecimalMark provenBy(RawRow line) {
        int votesForPoint = 0;
        for (String cell : line.cells()) {
            DecimalMark proven = NumberText.of(CellText.trim(cell)).proves();
            if (proven != null) {
                votesForPoint += proven == DecimalMark.POINT ? 1 : -1;
            }
        }
        if (votesForPoint == 0) {
            return null;
        }
        return votesForPoint > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
