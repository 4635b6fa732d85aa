package cems.ingest;

/**
 * A row of EPA's crosswalk: a monitored unit, and one generator that it drives. Units share generators, so capacity
 * cannot be summed over links.
 *
 * @param plantId EIA's code for the generator's plant
 * @param primeMover EIA's code, such as {@code CT} or {@code CA} for the turbines of a combined cycle
 * @param fuelCode EIA's code, such as {@code SUB}, as of the crosswalk's own year
 */
public record GeneratorLink(
        int facilityId,
        String unitId,
        int plantId,
        String generatorId,
        double nameplateMw,
        String primeMover,
        String fuelCode) {}
