package cems.calibrate.internal.estimate;

import cems.ingest.Fuel;
import cems.ingest.UnitType;

/**
 * Round values for a kind of unit, for when neither its records nor its peers say more. The shares and start-up values
 * are near the medians of Texas in 2017.
 *
 * @param noLoadShare B as a share of the fuel at QMAX
 * @param rampShare RU and RD as a share of QMAX
 * @param startMmbtuPerMw S for each MW of QMAX
 * @param startHours from first firing to minimum run
 * @param longestMinimumHours a longer stop or run tells of the market or an outage, not of the machine
 * @param tripHours a stop or a run no longer than this is a trip, and was not planned
 */
record Technology(
        double noLoadShare,
        double rampShare,
        double startMmbtuPerMw,
        int startHours,
        int minDownHours,
        int minUpHours,
        int longestMinimumHours,
        int tripHours) {
    private static final Technology SOLID_FUEL = new Technology(0.06, 0.35, 11, 14, 24, 24, 48, 4);
    private static final Technology STEAM = new Technology(0.06, 0.5, 5, 7, 8, 8, 24, 2);
    private static final Technology COMBINED_CYCLE = new Technology(0.12, 0.4, 3.5, 2, 4, 6, 16, 1);
    private static final Technology TURBINE = new Technology(0.2, 1, 2.5, 1, 1, 1, 6, 0);

    /** A unit of unknown type may be anything, so it gets middling values and the widest limits. */
    private static final Technology UNKNOWN = new Technology(0.12, 0.5, 3.5, 2, 4, 4, 24, 0);

    static Technology of(UnitType type, Fuel fuel) {
        if (FuelFactors.isSolid(fuel)) {
            return SOLID_FUEL;
        }
        return switch (type) {
            case STEAM -> STEAM;
            case COMBINED_CYCLE -> COMBINED_CYCLE;
            case COMBUSTION_TURBINE -> TURBINE;
            case OTHER, UNKNOWN -> UNKNOWN;
        };
    }
}
