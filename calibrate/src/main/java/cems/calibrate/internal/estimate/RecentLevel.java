package cems.calibrate.internal.estimate;

import cems.calibrate.internal.statistics.RobustLine;
import cems.calibrate.internal.statistics.Sample;

/**
 * Moves the fuel line a little towards the level of the unit's last two weeks of running. Monitors are recalibrated and
 * plants are overhauled, and part of such a change lasts into the months that a fleet is used for.
 */
final class RecentLevel {
    private static final int RECENT_HOURS = 14 * 24;

    /** More predicts the next months a little better, and describes the period itself a little worse. */
    private static final double LASTING_SHARE = 0.28;

    /** A larger change is more often a passing fault than a new level. */
    private static final double LARGEST_CHANGE = 0.053;

    private RecentLevel() {}

    /** Fits the line, and moves both it and the points. */
    static RobustLine fit(FuelPoints points) {
        RobustLine line = new RobustLine(points.mw, points.mmbtuPerHour);
        if (points.size() >= 2 * RECENT_HOURS) {
            Sample changes = new Sample();
            for (int i = points.size() - RECENT_HOURS; i < points.size(); i++) {
                changes.add(points.mmbtuPerHour[i] / line.at(points.mw[i]) - 1);
            }
            line.multiply(1 + LASTING_SHARE * Math.max(-LARGEST_CHANGE, Math.min(LARGEST_CHANGE, changes.median())));
        }
        return line;
    }
}
