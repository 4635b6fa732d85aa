package cems.calibrate;

import cems.model.Pollutant;
import java.util.List;
import java.util.Locale;

/** What a backcast compares. Later releases may add some. */
public enum Quantity {
    MWH("Output", "MWh"),
    FUEL_MMBTU("Fuel", "MMBtu"),
    CO2_TON("CO2", "short tons"),
    SO2_LB("SO2", "lb"),
    NOX_LB("NOx", "lb"),
    STARTS("Starts", ""),
    HOURS_ON("Hours on", "");

    /** Those that follow from output by a unit's parameters. */
    public static final List<Quantity> BURNED = List.of(FUEL_MMBTU, CO2_TON, SO2_LB, NOX_LB);

    private final String text;
    private final String unit;

    Quantity(String text, String unit) {
        this.text = text;
        this.unit = unit;
    }

    /** Such as {@code NOx}. */
    public String text() {
        return text;
    }

    /** Such as {@code NOx (lb)}. */
    public String heading() {
        return unit.isEmpty() ? text : text + " (" + unit + ")";
    }

    /** The mass of that pollutant. */
    public static Quantity of(Pollutant pollutant) {
        return switch (pollutant) {
            case CO2 -> CO2_TON;
            case SO2 -> SO2_LB;
            case NOX -> NOX_LB;
        };
    }

    /** The end of its columns' names, such as {@code co2_ton}. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }
}
