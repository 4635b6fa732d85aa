package cems.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Fuel burned in a committed hour: convex and piecewise linear in output. The paper's line has one segment.
 *
 * @param noLoadMmbtuPerHour B, where the first segment meets zero output
 * @param segments in order of output, the first from 0 MW and the last without end
 */
public record FuelCurve(double noLoadMmbtuPerHour, List<Segment> segments) {
    /** From this output up to the next segment's, one more MWh burns this much (A). */
    public record Segment(double fromMw, double mmbtuPerMwh) {}

    /** Refuses a curve that is concave or out of order. */
    public FuelCurve {
        segments = List.copyOf(segments);
        Require.finite("the no-load fuel B", noLoadMmbtuPerHour);
        Require.that(
                !segments.isEmpty() && segments.get(0).fromMw() == 0, "a fuel curve's first segment begins at 0 MW");
        Segment below = segments.get(0);
        Require.finite("the marginal fuel A", below.mmbtuPerMwh());
        for (Segment above : segments.subList(1, segments.size())) {
            String at = Require.text(Require.finite("a fuel curve's break", above.fromMw())) + " MW";
            Require.that(
                    above.fromMw() > below.fromMw(),
                    "the fuel curve's break at " + at + " is not above the one before it");
            Require.that(
                    Require.finite("the slope above " + at, above.mmbtuPerMwh()) >= below.mmbtuPerMwh(),
                    "the fuel curve is concave at " + at + ", where its slope falls from "
                            + Require.text(below.mmbtuPerMwh()) + " to " + Require.text(above.mmbtuPerMwh()));
            below = above;
        }
    }

    /** The paper's line, B + A x output. */
    public static FuelCurve line(double mmbtuPerMwh, double noLoadMmbtuPerHour) {
        return new FuelCurve(noLoadMmbtuPerHour, List.of(new Segment(0, mmbtuPerMwh)));
    }

    /** This curve with a steeper segment from the given output on. */
    public FuelCurve then(double fromMw, double mmbtuPerMwh) {
        List<Segment> longer = new ArrayList<>(segments);
        longer.add(new Segment(fromMw, mmbtuPerMwh));
        return new FuelCurve(noLoadMmbtuPerHour, longer);
    }

    /** Fuel for one hour at this output. */
    public double mmbtuAt(double mw) {
        double fuel = noLoadMmbtuPerHour;
        double slope = 0;
        for (Segment segment : segments) {
            fuel += (segment.mmbtuPerMwh() - slope) * Math.max(0, mw - segment.fromMw());
            slope = segment.mmbtuPerMwh();
        }
        return fuel;
    }
}
