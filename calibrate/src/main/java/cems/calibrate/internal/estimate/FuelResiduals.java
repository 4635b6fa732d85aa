package cems.calibrate.internal.estimate;

import cems.calibrate.Warning;
import cems.calibrate.internal.statistics.RobustLine;
import cems.calibrate.internal.statistics.Sample;
import cems.calibrate.internal.statistics.TimeBlocks;

/** Warns of what one line cannot describe: a second band of hours, or a level that changed within the period. */
final class FuelResiduals {
    private static final double BAND_SHARE = 0.01;
    private static final double SHIFT_RATIO = 1.1;
    private static final int POINTS_PER_BLOCK = 50;

    private FuelResiduals() {}

    static void inspect(FuelPoints points, RobustLine line, Draft draft) {
        if (points.size() >= TimeBlocks.COUNT * FuelPoints.ENOUGH) {
            secondBand(points, line, draft);
            shift(points, line, draft);
        }
    }

    private static void secondBand(FuelPoints points, RobustLine line, Draft draft) {
        Sample above = new Sample();
        Sample below = new Sample();
        for (int i = 0; i < points.size(); i++) {
            double expected = line.at(points.mw[i]);
            double residual = points.mmbtuPerHour[i] - expected;
            if (Math.abs(residual) > line.cutoff() && expected > 0) {
                (residual > 0 ? above : below).add(Math.abs(residual) / expected);
            }
        }
        boolean higher = above.size() >= below.size();
        Sample band = higher ? above : below;
        if (band.size() >= BAND_SHARE * points.size()) {
            draft.warn(
                    Warning.Kind.SECOND_BAND,
                    band.size() + " steady hours lie about " + Digits.percent(band.median())
                            + (higher ? " above" : " below") + " the fuel line, which gives them no weight.");
        }
    }

    private static void shift(FuelPoints points, RobustLine line, Draft draft) {
        Sample levels = new Sample();
        for (int block = 0; block < TimeBlocks.COUNT; block++) {
            int begin = TimeBlocks.begin(block, points.size());
            int end = TimeBlocks.begin(block + 1, points.size());
            Sample ratios = new Sample();
            for (int i = begin; i < end; i += ((end - begin) / POINTS_PER_BLOCK) | 1) {
                ratios.add(points.mmbtuPerHour[i] / line.at(points.mw[i]));
            }
            levels.add(ratios.median());
        }
        double ratio = levels.ceiling(0) / levels.floor(0);
        if (ratio > SHIFT_RATIO) {
            draft.warn(
                    Warning.Kind.HEAT_RATE_SHIFT,
                    "Fuel at the same load differs by " + Digits.percent(ratio - 1)
                            + " between parts of the period. A monitor or the reporting may have changed: calibrate the part that you need.");
        }
    }
}
