package cems.model.internal.lp;

/**
 * What a row or column stands for.
 *
 * @param family the rule or variable, such as {@code ramp_up}
 * @param owner the unit, plant or source, or empty for the system
 * @param hour counted from 0, or -1 for the whole horizon
 */
public record Name(String family, String owner, int hour) {}
