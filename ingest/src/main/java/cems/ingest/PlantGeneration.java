package cems.ingest;

/**
 * Net output of a plant or a part of it, monitored or not. The rows of one plant, year and source never overlap.
 *
 * @param plantId EIA's plant code
 * @param month 1 to 12, or 0 for the whole year
 * @param primeMover EIA's code, such as {@code ST}, or empty for all
 * @param fuelCode EIA's code, such as {@code NG}, or empty for all
 * @param netMwh which is negative where the plant used more than it made
 * @param fuelMmbtu the fuel burned, or NaN
 * @param source {@code EIA-923}, {@code table} or {@code eGRID}
 */
public record PlantGeneration(
        int plantId,
        int year,
        int month,
        String primeMover,
        String fuelCode,
        double netMwh,
        double fuelMmbtu,
        String source) {}
