package cems.calibrate.internal.estimate;

import cems.model.Pollutant;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Numbers for the sentences of warnings, and for files. */
public final class Digits {
    private static final int NAMED_SPELLS = 3;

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

    /** Such as {@code 3 hours (2017-03-01 14:00 to 2017-03-01 16:00)}. The first few spells and the last hour are named. */
    public static String hours(BitSet hours, LocalDateTime start) {
        IntFunction<String> time = hour -> start.plusHours(hour).toString().replace('T', ' ');
        StringJoiner spells = new StringJoiner(", ", " (", ")");
        int first = hours.nextSetBit(0);
        for (int named = 0; first >= 0 && named < NAMED_SPELLS; named++) {
            int last = hours.nextClearBit(first) - 1;
            spells.add(time.apply(first) + (last > first ? " to " + time.apply(last) : ""));
            first = hours.nextSetBit(last + 1);
        }
        if (first >= 0) {
            spells.add("and more until " + time.apply(hours.length() - 1));
        }
        return count(hours.cardinality(), "hour") + spells;
    }

    /** As chemists write it. */
    public static String name(Pollutant pollutant) {
        return pollutant == Pollutant.NOX ? "NOx" : pollutant.name();
    }
}
