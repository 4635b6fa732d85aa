package cems.ingest.internal.table;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions.DecimalMark;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link Table}. A cell that cannot be read throws a {@link BadInputException} with file, line, value and
 * fix, as does every cell of a row that has too many or too few. The table can be read on afterwards.
 */
public final class Row {
    private final Table table;
    private final RawRow line;
    private final @Nullable BadInputException misshapen;

    Row(Table table, RawRow line, @Nullable BadInputException misshapen) {
        this.table = table;
        this.line = line;
        this.misshapen = misshapen;
    }

    /** The line of the file on which the row starts, from 1. */
    public long line() {
        return line.number();
    }

    /** The cells as they stand in the file, even if there are too many or too few. */
    public List<String> cells() {
        return Collections.unmodifiableList(line.cells());
    }

    /** The cell's trimmed text, which is empty for a blank cell. */
    public String text(Column column) {
        if (misshapen != null) {
            throw misshapen;
        }
        return column.index() < line.cells().size()
                ? CellText.clean(line.cells().get(column.index()))
                : "";
    }

    /** The text of a cell that may be blank. There, a word such as {@code NA} is blank too, with a notice. */
    public String optionalText(Column column) {
        String text = text(column);
        if (CellText.isMissing(text)) {
            table.noteMissing(text, this, column);
            return "";
        }
        return text;
    }

    /** Whether the {@link #optionalText} is empty. */
    public boolean isBlank(Column column) {
        return optionalText(column).isEmpty();
    }

    /** A number within {@link Limits#NUMBER}. */
    public double number(Column column) {
        return withinLimit(numberOfAnySize(column), column);
    }

    /** A number, for a caller that tells a word from a number that is too large. */
    public double numberOfAnySize(Column column) {
        return table.numbers().read(this, column);
    }

    /** The value, which was read from this column, unless it is beyond {@link Limits#NUMBER}. */
    public double withinLimit(double value, Column column) {
        if (Math.abs(value) > Limits.NUMBER) {
            throw bad(
                    column,
                    "which is beyond the limit of 1e12 for the size of a number",
                    "Correct it, or leave it blank if it stands for no value or no limit");
        }
        return value;
    }

    /** A whole number, which may be written as {@code 12.0}. */
    public int integer(Column column) {
        double value = number(column);
        if (value != (int) value) {
            throw bad(column, "which is not a whole number of ordinary size", "Write one such as 12");
        }
        return (int) value;
    }

    /** The numbers of a cell such as {@code 19|50.5|137.5}, and none for a blank one. */
    public double[] numbers(Column column) {
        String text = optionalText(column);
        if (!text.contains("|") && NumberText.of(text).proves() != DecimalMark.POINT) {
            return text.isEmpty() ? new double[0] : new double[] {number(column)};
        }
        String[] parts = text.split("\\|", -1);
        double[] values = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            // A spreadsheet leaves such a cell as text, so it keeps its points among decimal commas.
            NumberText number = NumberText.of(CellText.trim(parts[i]));
            values[i] = text.contains(".") ? number.withPoint() : number.withComma();
            if (Double.isNaN(values[i]) || (!text.contains(".") && number.withPoint() > values[i])) {
                throw bad(column, "which is not a clear list of numbers", "Write it like 19|50.5|1137.5");
            }
            withinLimit(values[i], column);
        }
        return values;
    }

    /** The day, whatever time may follow it. */
    public LocalDate date(Column column) {
        return stamp(column).time().toLocalDate();
    }

    /** A time without a zone. A date alone is its midnight. */
    public LocalDateTime dateTime(Column column) {
        Stamp stamp = stamp(column);
        if (stamp.offset() != null || stamp.repeated()) {
            throw bad(column, "which names a time zone", "Write local standard time, like 2017-03-20T14:00");
        }
        return stamp.time();
    }

    /** A time with whatever the cell says of its zone. */
    public Stamp stamp(Column column) {
        return table.dates().read(this, column);
    }

    /** Reads "FILE, line N: COLUMN is "VALUE", {@code problem}. {@code fix}." */
    public BadInputException bad(Column column, String problem, String fix) {
        String value = text(column).isEmpty() ? "blank" : CellText.quote(text(column));
        return bad(column.name() + " is " + value + ", " + problem, fix);
    }

    /** Reads "FILE, line N: {@code problem}. {@code fix}." */
    public BadInputException bad(String problem, String fix) {
        return BadInputException.at(table.name(), line(), problem, fix);
    }

    RawRow source() {
        return line;
    }
}
