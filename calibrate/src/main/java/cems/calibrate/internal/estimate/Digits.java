package cems.calibrate.internal.estimate;

import cems.model.Pollutant;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Numbers for the sentences of warnings, and for files. */
public final class Digits {
    private Digits() {}

    /** Rounded to this many significant digits. */
    public static double round(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value;
        }
        int decimals = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        double power = Math.pow(10, Math.abs(decimals));
        return decimals >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
    }

    /** Three significant digits, without an exponent. */
    public static String text(double value) {
        return BigDecimal.valueOf(round(value, 3)).stripTrailingZeros().toPlainString();
    }

    /** A share as whole percent. */
    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** Such as {@code 1 start} or {@code 4 starts}. */
    public static String count(int count, String singular) {
        return count + " " + singular + (count == 1 ? "" : "s");
    }

    /** Such as {@code 1 hour (2017-03-01 14:00)}. Of more than three hours, the first and the last are named. */
    public static String hours(BitSet hours, LocalDateTime start) {
        IntFunction<String> time = hour -> start.plusHours(hour).toString().replace('T', ' ');
        String which = hours.cardinality() <= 3
                ? hours.stream().mapToObj(time).collect(Collectors.joining(", "))
                : "between " + time.apply(hours.nextSetBit(0)) + " and " + time.apply(hours.length() - 1);
        return count(hours.cardinality(), "hour") + " (" + which + ")";
    }

    /** As chemists write it. */
    public static String name(Pollutant pollutant) {
        return pollutant == Pollutant.NOX ? "NOx" : pollutant.name();
    }
}
