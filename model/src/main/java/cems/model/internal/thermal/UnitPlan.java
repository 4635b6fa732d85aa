package cems.model.internal.thermal;

/**
 * One unit's decisions. Nobody changes the arrays.
 *
 * @param on z for each hour and for T more, so that a start which the horizon cuts off still has its committed hour
 * @param aboveMinMw q' for each hour
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record UnitPlan(boolean[] on, double[] aboveMinMw) {}
