package cems.model;

import java.math.BigDecimal;

/** Argument checks whose messages name the thing and the value. */
final class Require {
    /** The size of any number but a cap. It is far above any real one, and no product of a few such overflows. */
    static final double LARGEST = 1e12;

    private static final double LARGEST_CAP = 1e15;

    private Require() {}

    static void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    static double finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(what + " is " + value + ", but must be a finite number");
        }
        return within(LARGEST, what, value);
    }

    static double amount(String what, double value) {
        return limit(what, finite(what, value));
    }

    /** Zero or more, where infinity means no limit. */
    static double limit(String what, double value) {
        return within(LARGEST, what, notNegative(what, value));
    }

    /** The same for the mass of a pollutant. */
    static double cap(String what, double value) {
        return within(LARGEST_CAP, what, notNegative(what, value));
    }

    static void hours(String what, long value, int most) {
        if (value > most) {
            throw new IllegalArgumentException(what + " is " + value + " hours, above the limit of " + most);
        }
    }

    private static double within(double largest, String what, double value) {
        if (Math.abs(value) > largest && Double.isFinite(value)) {
            throw new IllegalArgumentException(
                    what + " is " + text(value) + ", larger than the limit of 1e" + Math.round(Math.log10(largest)));
        }
        return value;
    }

    private static double notNegative(String what, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(what + " is " + text(value) + ", but must be 0 or more");
        }
        return value;
    }

    static double[] amounts(String what, double[] hourly) {
        for (int hour = 0; hour < hourly.length; hour++) {
            if (!(hourly[hour] >= 0) || hourly[hour] > LARGEST) {
                amount(what + " in hour " + (hour + 1), hourly[hour]);
            }
        }
        return hourly.clone();
    }

    static String text(double value) {
        return Math.abs(value) <= LARGEST
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
