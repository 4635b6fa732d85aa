package cems.model;

/**
 * What one start burns, emits and costs, from first firing to minimum run.
 *
 * @param afterHoursOff the tier holds after this many hours off or more (Ω); 0 for the hot start
 * @param fuelMmbtu S for the hot start, and (1 + R) S for a colder one
 * @param emissions SEMC, SEMS and SEMN, scaled alike
 * @param cost dollars besides the fuel, such as wear, scaled alike
 */
public record StartTier(int afterHoursOff, double fuelMmbtu, Emissions emissions, double cost) {
    /** A start that costs only its fuel, as in the paper. */
    public StartTier(int afterHoursOff, double fuelMmbtu, Emissions emissions) {
        this(afterHoursOff, fuelMmbtu, emissions, 0);
    }
}
