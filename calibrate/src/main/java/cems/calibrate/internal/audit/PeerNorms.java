package cems.calibrate.internal.audit;

import cems.calibrate.Estimate;
import cems.calibrate.Parameter;
import cems.calibrate.Source;
import cems.calibrate.UnitCalibration;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.statistics.Sample;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What is usual among the units of one type and fuel, by the values that they have from their own records. */
public final class PeerNorms {
    private static final int FEWEST_PEERS = 6;

    /** A value is far off only beyond this many robust standard deviations of the peers' logarithms. */
    private static final double SIGMAS = 3.5;

    private static final double SIGMAS_PER_MEDIAN_DISTANCE = 1.4826;

    private record Norm(Yardstick yardstick, double median, double factor, int peers) {}

    private final List<Norm> norms = new ArrayList<>();

    /** The norms of these units, which are alike. */
    public PeerNorms(List<? extends UnitCalibration> units) {
        for (Yardstick yardstick : Yardstick.ALL) {
            List<Double> logs = new ArrayList<>();
            for (UnitCalibration unit : units) {
                Estimate estimate = unit.estimate(yardstick.parameter());
                double log = Math.log(estimate.value() / yardstick.size().applyAsDouble(unit.unit()));
                if (estimate.source() == Source.FITTED && Double.isFinite(log)) {
                    logs.add(log);
                }
            }
            if (logs.size() >= FEWEST_PEERS) {
                double median = Sample.of(logs, log -> log).median();
                double sigma = SIGMAS_PER_MEDIAN_DISTANCE
                        * Sample.of(logs, log -> Math.abs(log - median)).median();
                norms.add(new Norm(
                        yardstick,
                        Math.exp(median),
                        Math.max(yardstick.factor(), Math.exp(SIGMAS * sigma)),
                        logs.size()));
            }
        }
    }

    /** The peers' medians at this unit's size. */
    Map<Parameter, Double> medians(Unit unit) {
        Map<Parameter, Double> medians = new EnumMap<>(Parameter.class);
        norms.forEach(norm -> medians.put(norm.yardstick.parameter(), Digits.round(usual(norm, unit), 5)));
        return medians;
    }

    /** A sentence for each of the unit's own values that is far from the peers'. */
    List<String> doubts(UnitCalibration unit) {
        List<String> doubts = new ArrayList<>();
        for (Norm norm : norms) {
            Parameter parameter = norm.yardstick.parameter();
            Estimate estimate = unit.estimate(parameter);
            double usual = usual(norm, unit.unit());
            double ratio = estimate.value() / usual;
            String why = ratio > norm.factor
                    ? norm.yardstick.whyHigh()
                    : ratio < 1 / norm.factor ? norm.yardstick.whyLow() : "";
            if (!why.isEmpty() && estimate.source() != Source.OVERRIDE && estimate.source() != Source.DEFAULT) {
                doubts.add("Its " + parameter.description() + " is " + Digits.text(estimate.value()) + " "
                        + parameter.unit() + ", against " + Digits.text(usual) + " for " + norm.peers
                        + " units of its kind: " + why + ".");
            }
        }
        return doubts;
    }

    private static double usual(Norm norm, Unit unit) {
        return norm.median * norm.yardstick.size().applyAsDouble(unit);
    }
}
