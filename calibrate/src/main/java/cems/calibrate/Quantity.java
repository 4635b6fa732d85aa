package cems.calibrate;

import java.util.List;

/** What a backcast compares. Later releases may add some. */
public enum Quantity {
    MWH("Output"),
    FUEL_MMBTU("Fuel"),
    CO2_TON("CO2"),
    SO2_LB("SO2"),
    NOX_LB("NOx"),
    STARTS("Starts"),
    HOURS_ON("Hours on");

    /** Those that follow from output by a unit's parameters. */
    public static final List<Quantity> BURNED = List.of(FUEL_MMBTU, CO2_TON, SO2_LB, NOX_LB);

    private final String text;

    Quantity(String text) {
        this.text = text;
    }

    /** Such as {@code NOx}. */
    public String text() {
        return text;
    }
}
