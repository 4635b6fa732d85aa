package cems.study.internal.backcast;

import cems.calibrate.Quantity;
import cems.calibrate.Restriction;
import java.util.Locale;

/** What a backcast's files and pages call things. */
final class BackcastLabels {
    private BackcastLabels() {}

    /** Such as {@code NOx (lb)}. */
    static String heading(Quantity quantity) {
        return quantity.text()
                + switch (quantity) {
                    case MWH -> " (MWh)";
                    case FUEL_MMBTU -> " (MMBtu)";
                    case CO2_TON -> " (short tons)";
                    case SO2_LB, NOX_LB -> " (lb)";
                    case STARTS, HOURS_ON -> "";
                };
    }

    /** The end of its columns' names, such as {@code co2_ton}. */
    static String column(Quantity quantity) {
        return quantity.name().toLowerCase(Locale.ROOT);
    }

    /** Such as {@code inferred outage}. */
    static String text(Restriction.Reason reason) {
        return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
