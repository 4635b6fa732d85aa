package cems.ingest;

import java.util.Locale;

/** The plain name of a fuel. */
public enum Fuel {
    /** Coal of any rank, and coal refuse. */
    COAL,
    /** Natural gas and other gases. */
    GAS,
    /** Diesel, residual and other oil. */
    OIL,
    /** Petroleum coke. */
    PETCOKE,
    /** Wood. */
    WOOD,
    /** Any other fuel. */
    OTHER,
    /** No ingested file names the fuel. */
    UNKNOWN;

    /** The name in files and flags, such as {@code coal}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The fuel that EPA's text, such as {@code Pipeline Natural Gas}, means. Of several, the first counts. */
    public static Fuel of(String epaText) {
        String first = epaText.toLowerCase(Locale.ROOT).split("[,|;(]", 2)[0];
        if (first.isBlank()) {
            return UNKNOWN;
        } else if (first.contains("gas")) {
            return GAS;
        } else if (first.contains("coke")) {
            return PETCOKE;
        } else if (first.contains("coal") || first.contains("lignite")) {
            return COAL;
        } else if (first.contains("oil") || first.contains("diesel")) {
            return OIL;
        }
        return first.contains("wood") ? WOOD : OTHER;
    }
}
