package cems.calibrate;

import java.util.Locale;

/**
 * Something to know before relying on a unit's parameters.
 *
 * @param message a sentence with the unit's own figures
 */
public record Warning(Kind kind, String message) {
    /** The kinds of warning. Later releases may add more. */
    public enum Kind {
        NARROW_RANGE,
        CONSTRAINED_LINE,
        SECOND_BAND,
        LOW_LOAD_CLUSTER,
        HEAT_RATE_SHIFT,
        ODD_HEAT_RATE,
        UNMEASURED_FUEL,
        FEW_HOURS,
        FEW_STARTS,
        MISSING_EMISSIONS,
        SEASONAL_NOX,
        LOAD_DEPENDENT_NOX,
        COGENERATION,
        MISSING_STEAM_TURBINE,
        PART_TIME_STEAM_TURBINE,
        SHARED_STACK,
        FUEL_SWITCH,
        SEASONAL_REPORTER,
        UNKNOWN_ATTRIBUTES,
        IMPOSSIBLE_LOAD,
        IMPOSSIBLE_FUEL,
        DROPOUTS,
        MOSTLY_SUBSTITUTED,
        ODD_EMISSIONS,
        SUBSTITUTED_EMISSIONS,
        UNSUPPORTED_COLD_START,
        FAR_FROM_RECORDS,
        FAR_FROM_PEERS;

        /** The kind as files spell it, such as {@code second_band}. */
        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
