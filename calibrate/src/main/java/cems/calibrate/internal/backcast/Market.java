package cems.calibrate.internal.backcast;

import cems.model.Case;
import java.util.Arrays;

/** The hourly prices that {@link Adders} searches for, and what the units offer at them. */
final class Market {
    final double[] energyPrice;
    final double[] reservePrice;
    final double[] supplyMw;
    final double[] reserveMw;

    private final Case problem;

    Market(Case problem, double firstPrice) {
        this.problem = problem;
        energyPrice = new double[problem.hours()];
        reservePrice = new double[problem.hours()];
        supplyMw = new double[problem.hours()];
        reserveMw = new double[problem.hours()];
        Arrays.fill(energyPrice, firstPrice);
    }

    /** Raises each price by so much for each MW that was lacking, lowers all by {@code level}, and forgets the offers. */
    void adjust(double perMw, double level) {
        for (int hour = 0; hour < problem.hours(); hour++) {
            energyPrice[hour] += perMw * (problem.demandMw(hour) - supplyMw[hour]) - level;
            double raised = reservePrice[hour] + perMw * (problem.reserveMw(hour) - reserveMw[hour]);
            reservePrice[hour] = Math.max(0, Math.min(raised, problem.reserveShortfallPricePerMwh()));
        }
        Arrays.fill(supplyMw, 0);
        Arrays.fill(reserveMw, 0);
    }
}
