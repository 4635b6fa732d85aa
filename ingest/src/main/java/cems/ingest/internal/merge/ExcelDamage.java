package cems.ingest.internal.merge;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a spreadsheet makes of a unit id that it takes for a number or a date. */
final class ExcelDamage {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,20}([.,]\\d{1,20})?([eE][-+]?\\d{1,3})?");
    private static final Pattern SPREADSHEET_NUMBER =
            Pattern.compile("(0|[1-9]\\d*)([.,](0|\\d*[1-9]))?|\\d([.,]\\d+)?E[-+]\\d+");
    private static final Pattern WHOLE_DECIMAL = Pattern.compile("\\d+[.,]0");
    private static final Pattern TWO_NUMBERS = Pattern.compile("(\\d{1,2})[-/](\\d{1,4})");
    private static final Pattern NUMBER_AND_MONTH = Pattern.compile("(\\d{1,2})(?:-|\\. ?| )([a-z]{3})\\.?");
    private static final Pattern MONTH_AND_NUMBER = Pattern.compile("([a-z]{3})([- ]?)(\\d{1,2})");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-(\\d\\d)-(\\d\\d)([t ][0:.]+)?");
    private static final Pattern OTHER_DATE = Pattern.compile("(\\d{1,2})[/.](\\d{1,2})[/.]\\d{2,4}( [0:]+)?");
    private static final Pattern DATE_SERIAL = Pattern.compile("4\\d{4}");

    private ExcelDamage() {}

    /** The two numbers of a date, the month first. */
    private record Pair(int month, int other) {
        Pair swapped() {
            return new Pair(other, month);
        }
    }

    /** Whether the id can hardly be anything but a date that a spreadsheet made. */
    static boolean isSpreadsheetDate(String id) {
        return !DATE_SERIAL.matcher(id).matches() && asShown(id) != null;
    }

    /** Whether the id is a whole number that was written as a decimal, as no id of EPA's is. */
    static boolean isDecimal(String id) {
        return WHOLE_DECIMAL.matcher(id).matches();
    }

    /** The ids among {@code known} that a spreadsheet would have turned into this one. */
    static List<String> originals(String id, Collection<String> known) {
        List<String> found = new ArrayList<>();
        List<String> dayFirst = new ArrayList<>();
        Pair shown = asShown(id);
        for (String other : known) {
            Pair typed = shown == null || other.equals(id) ? null : asTyped(other);
            if (isSameNumber(id, other) || (typed != null && typed.equals(shown))) {
                found.add(other);
            } else if (typed != null && typed.swapped().equals(shown)) {
                dayFirst.add(other);
            }
        }
        // Only an American spreadsheet writes 1-Jun, so that is 6-1. Other spellings leave the order open.
        if (found.isEmpty() || !id.matches("[1-9]\\d?-[A-Za-z]{3}")) {
            found.addAll(dayFirst);
        }
        return found;
    }

    private static boolean isSameNumber(String shown, String typed) {
        return !shown.equals(typed)
                && NUMBER.matcher(shown).matches()
                && NUMBER.matcher(typed).matches()
                && SPREADSHEET_NUMBER.matcher(shown).matches()
                && !(SPREADSHEET_NUMBER.matcher(typed).matches() && shown.length() <= typed.length())
                && number(shown).compareTo(number(typed)) == 0;
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text.replace(',', '.'));
    }

    private static @Nullable Pair asTyped(String id) {
        Matcher match = TWO_NUMBERS.matcher(id.toLowerCase(Locale.ROOT));
        if (match.matches()) {
            return new Pair(group(match, 1), group(match, 2) % 100);
        }
        return match.usePattern(MONTH_AND_NUMBER).matches() && match.group(2).isEmpty()
                ? named(match.group(1), group(match, 3))
                : null;
    }

    private static @Nullable Pair asShown(String id) {
        Matcher match = NUMBER_AND_MONTH.matcher(id.toLowerCase(Locale.ROOT));
        if (match.matches()) {
            return named(match.group(2), group(match, 1));
        } else if (match.usePattern(MONTH_AND_NUMBER).matches()) {
            return match.group(2).isEmpty() ? null : named(match.group(1), group(match, 3));
        } else if (match.usePattern(ISO_DATE).matches()
                || match.usePattern(OTHER_DATE).matches()) {
            return new Pair(group(match, 1), group(match, 2));
        } else if (match.usePattern(DATE_SERIAL).matches()) {
            LocalDate day = LocalDate.of(1899, 12, 30).plusDays(group(match, 0));
            return new Pair(day.getMonthValue(), day.getDayOfMonth());
        }
        return null;
    }

    private static @Nullable Pair named(String month, int other) {
        return MONTHS.contains(month) ? new Pair(MONTHS.indexOf(month) + 1, other) : null;
    }

    private static int group(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }
}
