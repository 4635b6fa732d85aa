package cems.ingest;

/**
 * A power plant as one year's survey describes it. Unknown texts are empty, and unknown numbers NaN.
 *
 * @param id EIA's plant code, which is nearly always EPA's facility id
 * @param authority the code of its balancing authority, such as {@code ERCO}
 * @param sector such as {@code Electric Utility} or {@code Industrial CHP}
 * @param source {@code EIA-860} or {@code eGRID}
 */
public record Plant(
        int id,
        int year,
        String name,
        String state,
        String authority,
        String authorityName,
        String sector,
        double latitude,
        double longitude,
        String source) {}
