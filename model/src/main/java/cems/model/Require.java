package cems.model;

import java.math.BigDecimal;

/** Argument checks whose messages name the thing and the value. */
final class Require {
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
        return value;
    }

    static double amount(String what, double value) {
        return limit(what, finite(what, value));
    }

    /** Zero or more, where infinity means no limit. */
    static double limit(String what, double value) {
        if (!(value >= 0)) {
            throw new IllegalArgumentException(what + " is " + text(value) + ", but must be 0 or more");
        }
        return value;
    }

    static double[] amounts(String what, double[] hourly) {
        for (int hour = 0; hour < hourly.length; hour++) {
            if (!(hourly[hour] >= 0) || Double.isInfinite(hourly[hour])) {
                amount(what + " in hour " + (hour + 1), hourly[hour]);
            }
        }
        return hourly.clone();
    }

    static String text(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
