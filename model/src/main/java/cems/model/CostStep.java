package cems.model;

/**
 * A step of a unit's offer curve. From this output up to the next step's, each MWh costs so much on top of the unit's
 * variable cost. Above QMIN, no step may be lower than the one before it.
 */
public record CostStep(double fromMw, double extraPerMwh) {}
