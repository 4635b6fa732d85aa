package cems.cli.report.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;

/** Numbers and times as a reader expects them. A missing number is a dash. */
public final class Figures {
    static final int MOST_DECIMALS = 12;
    private static final String MISSING = "–";

    private Figures() {}

    /** Such as {@code 12,345.68}. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? MISSING : value > 0 ? "∞" : "-∞";
        }
        StringBuilder text = new StringBuilder(
                new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int first = text.charAt(0) == '-' ? 1 : 0;
        int point = decimals > 0 ? text.length() - decimals - 1 : text.length();
        for (int comma = point - 3; comma > first; comma -= 3) {
            text.insert(comma, ',');
        }
        return text.toString();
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
