package cems.ingest.internal.table;

import cems.ingest.TableOptions.DateOrder;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The time that a text stands for under each order of day and month: null where it is none under that order. */
record DateText(@Nullable Stamp monthFirst, @Nullable Stamp dayFirst) {
    private static final String DATE = "(?:\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}|\\d{8}"
            + "|\\d{1,2}\\.?[- /]?[A-Z]{3,9}\\.?,?[- /]?\\d{2,4}|[A-Z]{3,9}\\.?[- ]\\d{1,2},?[- ]\\d{4})";
    private static final Pattern STAMP = Pattern.compile("(?<date>" + DATE + ")"
            + "(?:(?:T|,? +)(?<hour>\\d{1,2})(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?)?"
            + " ?(?:(?<half>[AP])\\.?M\\.?)? ?(?<zone>Z|UTC|GMT|DST|[AECMP][SD]T|[-+]\\d\\d(?::?\\d\\d)?)?)?");
    private static final Pattern PARTS = Pattern.compile("(\\d+|[A-Z]+)\\W*(\\d+|[A-Z]+)\\W*(\\d+)");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final String ZONES_FROM_ATLANTIC = "AECMP";
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\d.:+])\\d{4}(?!\\d)|^\\d{4}(?=\\d{4}\\b)|(?<=\\.\\d\\d?\\.)\\d{4}");
    private static final int LONGEST = 60;
    static final int FIRST_YEAR = 1800;
    static final int LAST_YEAR = 2200;

    /** The year of a text that would be a date but for that. */
    static Optional<String> impossibleYear(String cell) {
        Matcher year = YEAR.matcher(cell);
        if (!year.find()) {
            return Optional.empty();
        }
        DateText inLeapYear = of(cell.substring(0, year.start()) + "2000" + cell.substring(year.end()));
        int number = Integer.parseInt(year.group());
        boolean otherwiseDate = inLeapYear.monthFirst != null || inLeapYear.dayFirst != null;
        return otherwiseDate && (number < FIRST_YEAR || number > LAST_YEAR)
                ? Optional.of(year.group())
                : Optional.empty();
    }

    static DateText of(String cell) {
        if (cell.length() > LONGEST) {
            return new DateText(null, null);
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        if (SERIAL.matcher(text).matches()) {
            long minutes = Math.round(Double.parseDouble(text.replace(',', '.')) * 24 * 60);
            Stamp stamp = new Stamp(SERIAL_ZERO.plusMinutes(minutes), null, false, false);
            return new DateText(stamp, stamp);
        }
        Matcher match = STAMP.matcher(text);
        if (!match.matches()) {
            return new DateText(null, null);
        }
        Stamp monthFirst = stamp(match, DateOrder.MDY);
        boolean iso = text.indexOf('-') == 4;
        return new DateText(monthFirst, iso ? monthFirst : stamp(match, DateOrder.DMY));
    }

    private static @Nullable Stamp stamp(Matcher match, DateOrder order) {
        try {
            String zone = Objects.requireNonNullElse(match.group("zone"), "");
            return new Stamp(
                    at(date(match.group("date"), order), match), offset(zone), zone.endsWith("DT"), zone.equals("DST"));
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static LocalDate date(String text, DateOrder order) {
        Matcher compact = COMPACT.matcher(text);
        Matcher parts = compact.matches() ? compact : PARTS.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException(text);
        }
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        if (first.length() == 4 && !isWord(first)) {
            return LocalDate.of(year(first), month(second), Integer.parseInt(third));
        }
        boolean dayFirst = isWord(second) || (!isWord(first) && order == DateOrder.DMY);
        return LocalDate.of(year(third), month(dayFirst ? second : first), Integer.parseInt(dayFirst ? first : second));
    }

    private static boolean isWord(String part) {
        return part.charAt(0) >= 'A';
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() == 2) {
            return year + (year < 70 ? 2000 : 1900);
        }
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new DateTimeException(digits);
        }
        return year;
    }

    private static Month month(String part) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(part)) {
                return month;
            }
        }
        return Month.of(isWord(part) ? 0 : Integer.parseInt(part));
    }

    private static LocalDateTime at(LocalDate date, Matcher match) {
        int hour = number(match.group("hour"));
        int minute = number(match.group("minute"));
        int second = number(match.group("second"));
        String half = match.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equals("P") ? 12 : 0);
        }
        return hour == 24 && minute + second == 0 ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute, second);
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static @Nullable ZoneOffset offset(String zone) {
        if (zone.isEmpty() || zone.equals("DST")) {
            return null;
        }
        if (zone.equals("UTC") || zone.equals("GMT")) {
            return ZoneOffset.UTC;
        }
        int west = ZONES_FROM_ATLANTIC.indexOf(zone.charAt(0));
        return west < 0 ? ZoneOffset.of(zone) : ZoneOffset.ofHours((zone.endsWith("DT") ? -3 : -4) - west);
    }

    @Nullable
    Stamp under(DateOrder order) {
        return order == DateOrder.MDY ? monthFirst : dayFirst;
    }

    /** The order that this text proves, by being a date under no other. */
    @Nullable
    DateOrder proves() {
        if ((monthFirst == null) == (dayFirst == null)) {
            return null;
        }
        return dayFirst == null ? DateOrder.MDY : DateOrder.DMY;
    }

    /** The only order under which this time is one hour after {@code previous}, as happens at midnight. */
    @Nullable
    DateOrder provesAfter(DateText previous) {
        boolean mdy = isHourAfter(previous.monthFirst, monthFirst);
        if (mdy == isHourAfter(previous.dayFirst, dayFirst)) {
            return null;
        }
        return mdy ? DateOrder.MDY : DateOrder.DMY;
    }

    private static boolean isHourAfter(@Nullable Stamp before, @Nullable Stamp after) {
        return before != null && after != null && before.time().plusHours(1).equals(after.time());
    }
}
