package cems.study.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Numbers and times as a reader expects them. A missing number is a dash. */
public final class Figures {
    static final int MOST_DECIMALS = 12;
    private static final MathContext CSV_DIGITS = new MathContext(12);
    private static final String MISSING = "–";

    private Figures() {}

    /** A number for a CSV file, without the noise that sums leave in its last digits. Null if it is missing. */
    static @Nullable BigDecimal cell(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, CSV_DIGITS).stripTrailingZeros() : null;
    }

    /** Such as {@code 12,345.68}. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? MISSING : value > 0 ? "∞" : "-∞";
        }
        // A fleet's pages hold tens of thousands of numbers, and the JDK's formatters would take most of their time.
        double scaled = Math.abs(value) * Math.pow(10, decimals);
        if (scaled >= Long.MAX_VALUE) {
            return Double.toString(value);
        }
        long digits = Math.round(scaled);
        StringBuilder text = new StringBuilder().append(digits);
        while (text.length() <= decimals) {
            text.insert(0, '0');
        }
        int point = text.length() - decimals;
        if (decimals > 0) {
            text.insert(point, '.');
        }
        for (int comma = point - 3; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return (value < 0 && digits > 0 ? "-" : "") + text;
    }

    /** A change, such as {@code +1,250}. */
    public static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "") + fixed(value, decimals);
    }

    /** Such as {@code 12,346}. */
    public static String whole(double value) {
        return fixed(value, 0);
    }

    /** Four significant digits or all the whole ones, without trailing zeros: {@code 0.1037}, {@code 26}. */
    public static String brief(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return whole(value);
        }
        int decimals = Math.min(MOST_DECIMALS, 3 - (int) Math.floor(Math.log10(Math.abs(value))));
        if (decimals <= 0) {
            return whole(value);
        }
        String text = fixed(value, decimals);
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    /** Such as {@code -$1,250}. */
    public static String dollars(double value, int decimals) {
        String text = fixed(value, decimals);
        return Double.isNaN(value) ? text : text.startsWith("-") ? "-$" + text.substring(1) : "$" + text;
    }

    /** A share of 0.123 as {@code 12.3%}. */
    public static String percent(double share, int decimals) {
        return Double.isFinite(share) ? fixed(100 * share, decimals) + "%" : MISSING;
    }

    /** Such as {@code 1 unit} or {@code 1,200 units}. */
    public static String count(long count, String noun) {
        return whole((double) count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code 2017-03-06 00:00}. */
    public static String time(LocalDateTime time) {
        return time.toString().replace('T', ' ');
    }
}
