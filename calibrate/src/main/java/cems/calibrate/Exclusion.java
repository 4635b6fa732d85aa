package cems.calibrate;

import java.util.Locale;

/**
 * A unit that is not in the fleet, and what is left out with it.
 *
 * @param plant the plant's name
 */
public record Exclusion(String unit, String plant, Reason reason, double grossMwh, double co2Ton) {
    /** Why a unit cannot be fitted. Later releases may add more. */
    public enum Reason {
        NEVER_RAN("it burned no fuel in the period"),
        STEAM_ONLY("it reports steam load, not MW"),
        NO_OUTPUT("it burned fuel but reported no output"),
        NO_HEAT_INPUT("it reported output but no heat input"),
        NO_OPERATING_TIME("it reported heat input but no operating time"),
        TOO_FEW_HOURS("it has too few hours at load to fit");

        private final String explanation;

        Reason(String explanation) {
            this.explanation = explanation;
        }

        /** The reason as files spell it, such as {@code never_ran}. */
        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The reason in words. */
        public String explanation() {
            return explanation;
        }
    }
}
