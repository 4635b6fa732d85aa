package cems.study.internal.exchange;

import cems.model.FuelCurve;
import java.util.ArrayList;
import java.util.List;

/** A running cost that another tool gives as points. Where it has no fuel, a dollar counts as an MMBtu priced at 1. */
public final class CostPoints {
    /** Slopes that differ by less than this share are one slope, written twice with rounding. */
    private static final double SAME_SLOPE = 1e-7;

    private CostPoints() {}

    /** The curve through the points, which goes straight on beyond them. One that is not convex is an illegal argument. */
    public static FuelCurve curve(double[] mw, double[] cost) {
        List<FuelCurve.Segment> segments = new ArrayList<>();
        double last = 0;
        for (int point = 1; point < mw.length; point++) {
            if (mw[point] == mw[point - 1] && cost[point] == cost[point - 1]) {
                continue;
            }
            if (mw[point] <= mw[point - 1]) {
                throw new IllegalArgumentException(
                        "the curve has " + mw[point] + " MW after " + mw[point - 1] + ", but must go by rising output");
            }
            double slope = (cost[point] - cost[point - 1]) / (mw[point] - mw[point - 1]);
            if (segments.isEmpty() || Math.abs(slope - last) > SAME_SLOPE * Math.abs(last)) {
                segments.add(new FuelCurve.Segment(segments.isEmpty() ? 0 : mw[point - 1], slope));
                last = slope;
            }
        }
        return segments.isEmpty()
                ? FuelCurve.line(0, cost[0])
                : new FuelCurve(cost[0] - segments.get(0).mmbtuPerMwh() * mw[0], segments);
    }
}
