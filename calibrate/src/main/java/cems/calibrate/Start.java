package cems.calibrate;

import java.util.OptionalInt;

/**
 * One observed start. Hours count as in {@link LabelledHours}.
 *
 * @param firedHour the first hour with fuel
 * @param runningHour the first full hour at minimum run, which is no longer part of the start
 * @param hoursOff hours without fuel before it; empty if they reach back into a hole in the records
 * @param fuelMmbtu the fuel from first firing up to the running hour
 * @param measured false if some of that fuel was substituted
 */
public record Start(int firedHour, int runningHour, OptionalInt hoursOff, double fuelMmbtu, boolean measured) {
    /** Hours from first firing to minimum run. */
    public int hours() {
        return runningHour - firedHour;
    }
}
