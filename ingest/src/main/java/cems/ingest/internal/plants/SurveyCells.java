package cems.ingest.internal.plants;

import cems.ingest.BadInputException;
import cems.ingest.Rejection;
import cems.ingest.internal.layout.BadRow;
import cems.ingest.internal.table.Column;
import cems.ingest.internal.table.Row;
import cems.ingest.internal.table.Table;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of EIA's and EPA's surveys, which have signs of their own for a missing value. */
final class SurveyCells {
    /** EIA's signs for none, withheld and not meaningful. */
    private static final Set<String> MISSING = Set.of("", ".", "-", "--", "W", "NM", "NA", "N/A");

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;

    /** Above the nation's yearly MWh and MMBtu. */
    private static final double LARGEST = 1e12;

    private static final Pattern YEAR_IN_TITLE = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d) Form EIA");
    private static final Pattern YEAR_IN_NAME = Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)(?!\\d)[^/\\\\!]*$");

    private SurveyCells() {}

    static String text(Row row, Column column) throws BadRow {
        return unless(Rejection.WRONG_FIELD_COUNT, () -> row.text(column));
    }

    static String text(Row row, Optional<Column> column) throws BadRow {
        return column.isPresent() ? text(row, column.get()) : "";
    }

    static boolean isMissing(Row row, Column column) throws BadRow {
        return MISSING.contains(text(row, column)) || row.isBlank(column);
    }

    /** A state's code in capitals, or the empty string. Here NM is New Mexico. */
    static String state(Row row, Optional<Column> column) throws BadRow {
        return text(row, column).equalsIgnoreCase("NM") ? "NM" : code(row, column);
    }

    /** A code in capitals, or the empty string. */
    static String code(Row row, Optional<Column> column) throws BadRow {
        return column.isEmpty() || isMissing(row, column.get())
                ? ""
                : text(row, column).toUpperCase(Locale.ROOT);
    }

    /** A number of either sign, or NaN. */
    static double number(Row row, Column column) throws BadRow {
        return isMissing(row, column) ? Double.NaN : within(row, column, -LARGEST, LARGEST);
    }

    /** A number that is 0 or more, or NaN. */
    static double amount(Row row, Column column) throws BadRow {
        return isMissing(row, column) ? Double.NaN : within(row, column, 0, LARGEST);
    }

    /** Degrees up to this size, or NaN. */
    static double degrees(Row row, Optional<Column> column, double most) throws BadRow {
        return column.isEmpty() || isMissing(row, column.get()) ? Double.NaN : within(row, column.get(), -most, most);
    }

    static int plantId(Row row, Column column) throws BadRow {
        return whole(row, column, 1, Integer.MAX_VALUE, Rejection.BAD_ID, "plant code, such as 3470");
    }

    static int year(Row row, Column column) throws BadRow {
        return whole(row, column, FIRST_YEAR, LAST_YEAR, Rejection.BAD_TIME, "year, such as 2017");
    }

    static int month(Row row, Column column) throws BadRow {
        return whole(row, column, 1, 12, Rejection.BAD_TIME, "month from 1 to 12");
    }

    static LocalDate date(Row row, Column column) throws BadRow {
        LocalDate date = unless(Rejection.BAD_TIME, () -> row.date(column));
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw new BadRow(
                    Rejection.BAD_TIME, row.bad(column, "which is no likely day", "Write one like 2017-03-20"));
        }
        return date;
    }

    /** The year of an EIA-860 table, which no column states. */
    static int surveyYear(Table table) {
        Matcher title = YEAR_IN_TITLE.matcher(table.title());
        Matcher name = YEAR_IN_NAME.matcher(table.name());
        if (title.find()) {
            return Integer.parseInt(title.group(1));
        } else if (name.find()) {
            return Integer.parseInt(name.group(1));
        }
        throw table.badHeader(
                "neither a title above this header nor the file's name gives the survey's year",
                "Put the year in the name, as in 2___Plant_Y2017.xlsx");
    }

    /** A second row for what an earlier one has stated otherwise. */
    static BadRow conflict(Row row, String subject) {
        return new BadRow(
                Rejection.CONFLICTING_DUPLICATE,
                row.bad("an earlier row gives another value for " + subject, "Remove one of the two rows"));
    }

    private static double within(Row row, Column column, double least, double most) throws BadRow {
        double value = unless(Rejection.NOT_A_NUMBER, () -> row.number(column));
        if (value < least || value > most) {
            String range = String.format(Locale.ROOT, "which is outside %,.0f to %,.0f", least, most);
            throw new BadRow(Rejection.OUT_OF_RANGE, row.bad(column, range, "Correct it, or leave it blank"));
        }
        return value;
    }

    private static int whole(Row row, Column column, int least, int most, Rejection reason, String wanted)
            throws BadRow {
        int value = isMissing(row, column) ? 0 : unless(reason, () -> row.integer(column));
        if (value < least || value > most) {
            throw new BadRow(reason, row.bad(column, "which cannot be right", "Write a " + wanted));
        }
        return value;
    }

    private static <T> T unless(Rejection reason, Supplier<T> reading) throws BadRow {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadRow(reason, e);
        }
    }
}
