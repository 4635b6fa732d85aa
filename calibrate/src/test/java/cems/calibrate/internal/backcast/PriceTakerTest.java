package cems.calibrate.internal.backcast;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.FuelCurve;
import cems.model.Unit;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The sketch that adders are learned with, against every commitment of a short case. */
class PriceTakerTest {
    private static final int HOURS = 10;

    @Test
    void findsTheMostProfitableCommitment() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            Unit unit = Unit.builder("u", "gas")
                    .minMw(40)
                    .maxMw(100)
                    .fuelCurve(FuelCurve.line(7, 100))
                    .fuelPricePerMmbtu(3)
                    .minUpHours(random.nextInt(1, 4))
                    .minDownHours(random.nextInt(1, 4))
                    .hotStart(random.nextInt(300), Emissions.NONE)
                    .build();
            Case problem = Case.builder(LocalDateTime.of(2023, 1, 1, 0, 0), new double[HOURS])
                    .units(List.of(unit))
                    .build();
            Market market = new Market(problem, 0);
            // The last hours are so dear that no run is cut short by the end, which the sketch does not allow.
            Arrays.setAll(market.energyPrice, hour -> hour < 3 || hour >= HOURS - 3 ? 500 : random.nextDouble(0, 45));
            new PriceTaker(problem, 0).answer(market, new double[1], 1, 1e-9, new PriceTaker.Sheet(HOURS));
            int chosen = IntStream.range(0, HOURS)
                    .map(hour -> market.supplyMw[hour] > 0 ? 1 << hour : 0)
                    .sum();
            double best = IntStream.range(0, 1 << HOURS)
                    .mapToDouble(on -> profit(unit, on, market.energyPrice))
                    .max()
                    .orElseThrow();
            assertEquals(best, profit(unit, chosen, market.energyPrice), 1e-3, "trial " + trial);
        }
    }

    private static double profit(Unit unit, int commitment, double[] price) {
        double profit = 0;
        int since = -HOURS;
        boolean was = true;
        for (int hour = 0; hour < HOURS; hour++) {
            boolean on = (commitment >> hour & 1) == 1;
            if (on != was) {
                if (hour - since < (was ? unit.minUpHours() : unit.minDownHours())) {
                    return Double.NEGATIVE_INFINITY;
                }
                profit -= on ? 3 * unit.startTiers().get(0).fuelMmbtu() : 0;
                since = hour;
            }
            profit += on ? Math.max(40 * (price[hour] - 21), 100 * (price[hour] - 21)) - 300 : 0;
            was = on;
        }
        return profit;
    }
}
