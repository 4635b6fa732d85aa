package cems.study.internal.settings;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.function.Function;

/** The readers of settings' values. Each throws an IllegalArgumentException that says what to give. */
public final class Parse {
    public static final Function<String, String> TEXT = Function.identity();
    public static final Function<String, Path> PATH = Path::of;

    /** Of any sign. */
    public static final Function<String, Double> NUMBER = text -> number(text, Parse.LARGEST);

    /** 0 or more. */
    public static final Function<String, Double> AMOUNT = text -> amount(text, Parse.LARGEST);

    /** 0 or more, or {@code inf}. */
    public static final Function<String, Double> LIMIT = text -> limit(text, Parse.LARGEST);

    /** The same, for the mass of a pollutant. */
    public static final Function<String, Double> CAP = text -> limit(text, 1e15);

    /** From 0 to 1. */
    public static final Function<String, Double> SHARE = text -> {
        double share = AMOUNT.apply(text);
        require(share <= 1, "Give a share from 0 to 1: write 5% as 0.05");
        return share;
    };

    /** An ISO date, which means its first hour, or an ISO date and time. */
    public static final Function<String, LocalDateTime> HOUR = Parse::hour;

    static final Function<String, Boolean> TRUTH = text -> {
        require(text.equals("true") || text.equals("false"), "Write true or false");
        return Boolean.valueOf(text);
    };

    private static final double LARGEST = 1e12;

    private Parse() {}

    /** A whole number in this range. {@link Integer#MAX_VALUE} stands for no upper end. */
    public static Function<String, Integer> count(int least, int most) {
        String fix = "Give a whole number"
                + (most == Integer.MAX_VALUE ? ", " + least + " or more" : " from " + least + " to " + most);
        return text -> {
            long value = whole(text, fix);
            require(value >= least && value <= most, fix);
            return (int) value;
        };
    }

    public static void require(boolean holds, String fix) {
        if (!holds) {
            throw new IllegalArgumentException(fix);
        }
    }

    static long whole(String text, String fix) {
        try {
            return Long.parseLong(text.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(fix, e);
        }
    }

    private static double limit(String text, double largest) {
        boolean none = text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity");
        return none ? Double.POSITIVE_INFINITY : amount(text, largest);
    }

    static Charset encoding(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Name an encoding, such as windows-1251", e);
        }
    }

    private static double amount(String text, double largest) {
        double value = number(text, largest);
        require(value >= 0, "Give 0 or more");
        return value;
    }

    private static double number(String text, double largest) {
        double value;
        try {
            value = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("Give a number such as 0.5 or 1200", e);
        }
        if (Math.abs(value) > largest) {
            throw new IllegalArgumentException(
                    "Give a number no larger than the limit of 1e" + Math.round(Math.log10(largest)));
        }
        return value;
    }

    private static LocalDateTime hour(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            return iso.contains("T")
                    ? LocalDateTime.parse(iso)
                    : LocalDate.parse(iso).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("Give a date such as 2017-03-20 or 2017-03-20T06:00", e);
        }
    }
}
