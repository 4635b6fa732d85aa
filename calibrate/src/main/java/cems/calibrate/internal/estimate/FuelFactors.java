package cems.calibrate.internal.estimate;

import cems.ingest.Fuel;
import cems.model.Emissions;

/** What is usual for a fuel. */
public final class FuelFactors {
    private static final double NET_PER_GROSS_SOLID = 0.925;
    private static final double NET_PER_GROSS_OTHER = 0.963;

    private FuelFactors() {}

    /** CO2 follows from the fuel's carbon. SO2 and NOx depend on the controls, so theirs are only round values. */
    public static Emissions emissionsPerMmbtu(Fuel fuel) {
        return switch (fuel) {
            case COAL -> new Emissions(0.1037, 0.2, 0.12);
            case PETCOKE -> new Emissions(0.1126, 0.2, 0.12);
            case WOOD -> new Emissions(0.1034, 0.025, 0.12);
            case OIL -> new Emissions(0.0810, 0.05, 0.3);
            case GAS, OTHER, UNKNOWN -> new Emissions(0.0594, 0.0006, 0.1);
        };
    }

    /** Output left after the plant's own use, as NREL's NaTGenPD takes it. */
    public static double netPerGross(Fuel fuel) {
        return isSolid(fuel) ? NET_PER_GROSS_SOLID : NET_PER_GROSS_OTHER;
    }

    /** Whether the fuel is burned on a grate, in a bed or as dust. */
    public static boolean isSolid(Fuel fuel) {
        return fuel == Fuel.COAL || fuel == Fuel.PETCOKE || fuel == Fuel.WOOD;
    }
}
