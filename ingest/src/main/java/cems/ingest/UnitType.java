package cems.ingest;

import java.util.Locale;

/** The plain kind of a unit. */
public enum UnitType {
    /** A boiler of any design. */
    STEAM,
    /** A turbine whose exhaust raises steam. */
    COMBINED_CYCLE,
    /** A simple-cycle turbine. */
    COMBUSTION_TURBINE,
    /** A kiln, a process heater, an engine or anything else. */
    OTHER,
    /** No ingested file names the type. */
    UNKNOWN;

    /** The name in files, such as {@code combined_cycle}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The kind that EPA's text, such as {@code Combined cycle (Started Mar 13, 2015)}, means. */
    public static UnitType of(String epaText) {
        String text = epaText.toLowerCase(Locale.ROOT);
        if (text.isBlank()) {
            return UNKNOWN;
        } else if (text.contains("combined cycle")) {
            return COMBINED_CYCLE;
        } else if (text.contains("turbine")) {
            return COMBUSTION_TURBINE;
        }
        return text.contains("boiler") || text.contains("fired") || text.contains("stoker") ? STEAM : OTHER;
    }
}
