package cems.calibrate;

/**
 * How well a fleet's parameters give back the recorded fuel from the recorded load. Each is a share from 0 upwards, and
 * NaN if there was nothing to score.
 *
 * @param dailyError the sum over units and days of the absolute error, over the fuel burned
 * @param startError the same over single starts, from first firing to minimum run
 * @param mwhCovered the fleet's share of the output of all units in the filter
 */
public record FleetScore(double dailyError, double startError, double mwhCovered) {}
