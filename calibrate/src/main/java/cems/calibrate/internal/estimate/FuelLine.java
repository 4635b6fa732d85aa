package cems.calibrate.internal.estimate;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.ConfidenceInterval;
import cems.calibrate.internal.statistics.RobustLine;
import cems.calibrate.internal.statistics.Sample;

/** A and B: fuel in a committed hour is B + A x output. */
final class FuelLine implements Estimator {
    /** One MWh holds 3.412 MMBtu, so this is a marginal efficiency of 85%. */
    static final double LEAST_MMBTU_PER_MWH = 4;

    private static final double NARROW_SHARE_OF_QMAX = 0.1;
    private static final double WIDEST_SLOPE_MARGIN = 0.5;
    private static final int SPREAD_POINTS = 500;

    @Override
    public void fit(Timeline timeline, Draft draft) {
        FuelPoints points = new FuelPoints(timeline);
        RobustLine line = RecentLevel.fit(points);
        RobustLine.Coefficients coefficients = line.coefficients();
        ConfidenceInterval slope = coefficients.slope();
        int count = points.size();
        double centreMw = line.centre();
        if (slopeIsUnknown(points, slope, draft)) {
            // The level is the unit's own. These hints carry its best known point to the second round.
            draft.defer(Parameter.MARGINAL_FUEL, centreMw, count);
            draft.defer(Parameter.NO_LOAD_FUEL, line.at(centreMw), count);
        } else if (slope.value() < LEAST_MMBTU_PER_MWH || line.at(0) < 0) {
            draft.warn(
                    Warning.Kind.CONSTRAINED_LINE,
                    "The free fit, A = " + Digits.text(slope.value()) + " and B = " + Digits.text(line.at(0))
                            + ", is not physically possible. The line is turned about its centre until A is 4 or more and B is 0 or more.");
            through(centreMw, line.at(centreMw), slope.value(), Source.CONSTRAINED, count, draft);
        } else {
            draft.fitted(Parameter.MARGINAL_FUEL, slope, count);
            draft.fitted(Parameter.NO_LOAD_FUEL, coefficients.intercept(), count);
            draft.fuelLineCorrelation(coefficients.correlation());
        }
        FuelResiduals.inspect(points, line, draft);
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        if (draft.owns(Parameter.MARGINAL_FUEL)) {
            return;
        }
        Peers.Loan noLoadShare = peers.lend(
                draft,
                Parameter.NO_LOAD_FUEL,
                peer -> peer.value(Parameter.NO_LOAD_FUEL) / peer.fuelAt(peer.maxMw()),
                draft.technology().noLoadShare());
        double mw = draft.value(Parameter.MARGINAL_FUEL);
        double mmbtu = draft.value(Parameter.NO_LOAD_FUEL);
        double noLoadAsMw = draft.maxMw() * noLoadShare.value() / (1 - noLoadShare.value());
        through(
                mw,
                mmbtu,
                mmbtu / (mw + noLoadAsMw),
                noLoadShare.source(),
                draft.get(Parameter.NO_LOAD_FUEL).count(),
                draft);
    }

    private static boolean slopeIsUnknown(FuelPoints points, ConfidenceInterval slope, Draft draft) {
        if (points.steadyHours < FuelPoints.ENOUGH) {
            draft.warn(
                    Warning.Kind.FEW_HOURS,
                    "With only " + Digits.count(points.steadyHours, "steady hour")
                            + ", the fuel line has the unit's own level but not its own slope.");
            return true;
        }
        Sample loads = new Sample();
        for (int i = 0; i < points.size(); i += (points.size() / SPREAD_POINTS) | 1) {
            loads.add(points.mw[i]);
        }
        double low = loads.quantile(0.05);
        double high = loads.quantile(0.95);
        boolean narrow = high - low < NARROW_SHARE_OF_QMAX * draft.maxMw()
                || !(slope.margin() <= WIDEST_SLOPE_MARGIN * Math.max(slope.value(), LEAST_MMBTU_PER_MWH));
        if (narrow) {
            draft.warn(
                    Warning.Kind.NARROW_RANGE,
                    "Nine steady hours in ten lie between " + Digits.text(low) + " and " + Digits.text(high)
                            + " MW, and do not fix a slope. The fuel line has the unit's own level but not its own slope.");
        }
        return narrow;
    }

    /** Sets the possible line through a point whose slope is nearest to the one given. */
    private static void through(double mw, double mmbtu, double slope, Source source, int count, Draft draft) {
        double possible = Math.max(LEAST_MMBTU_PER_MWH, Math.min(slope, mmbtu / mw));
        Source told = possible == slope ? source : Source.CONSTRAINED;
        draft.set(Parameter.MARGINAL_FUEL, new Estimate(possible, told, count));
        draft.set(
                Parameter.NO_LOAD_FUEL, new Estimate(possible >= mmbtu / mw ? 0 : mmbtu - possible * mw, told, count));
    }
}
