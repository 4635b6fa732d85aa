package cems.calibrate.internal.backcast;

import cems.calibrate.Quantity;
import cems.calibrate.internal.behaviour.History;
import cems.model.Case;
import java.util.Arrays;

/**
 * The second rival: each unit keeps its share of the learning period's output, and that period's fuel, emissions and
 * starts for each MWh. It knows no costs and no capacity.
 */
public final class FixedShares {
    private final History past;
    private final Case problem;
    private final double[] weights;
    private final double[] availableWeight;

    /**
     * Shares a case's demand among the units that are not on outage in it.
     *
     * @param then the learning period's case. A unit's share is that of the hours in which it was available there
     */
    public FixedShares(History past, Case then, Case problem) {
        this.past = past;
        this.problem = problem;
        weights = new double[past.units()];
        availableWeight = new double[problem.hours()];
        for (int unit = 0; unit < weights.length; unit++) {
            double fleetMwh = 0;
            for (int hour = 0; hour < past.hours(); hour++) {
                fleetMwh += then.onOutage(unit, hour) ? 0 : past.outputMw(hour);
            }
            weights[unit] = fleetMwh > 0 ? past.total(unit, Quantity.MWH) / fleetMwh : 0;
            for (int hour = 0; hour < availableWeight.length; hour++) {
                availableWeight[hour] += problem.onOutage(unit, hour) ? 0 : weights[unit];
            }
        }
    }

    public Amounts of(int unit) {
        Amounts amounts = new Amounts(problem.hours());
        if (weights[unit] > 0) {
            double pastMwh = past.total(unit, Quantity.MWH);
            for (Quantity quantity : Quantity.values()) {
                double perMwh = past.total(unit, quantity) / pastMwh;
                Arrays.setAll(
                        amounts.of(quantity),
                        hour -> problem.onOutage(unit, hour)
                                ? 0
                                : perMwh * problem.demandMw(hour) * weights[unit] / availableWeight[hour]);
            }
        }
        return amounts;
    }
}
