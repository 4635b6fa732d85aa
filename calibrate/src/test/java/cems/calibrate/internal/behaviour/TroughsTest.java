package cems.calibrate.internal.behaviour;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.model.StartTier;
import cems.model.Unit;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The troughs that start-up costs are learned from, against every commitment of a short case. */
class TroughsTest {
    private static final int HOURS = 13;

    @Test
    void theChosenTroughsEarnMost() {
        SplittableRandom random = new SplittableRandom(1);
        Troughs troughs = new Troughs(HOURS);
        for (int trial = 0; trial < 150; trial++) {
            Unit unit = Unit.builder("u", "gas")
                    .minMw(40)
                    .maxMw(100)
                    .fuelPricePerMmbtu(3)
                    .minUpHours(random.nextInt(1, 4))
                    .minDownHours(random.nextInt(1, 4))
                    .startupCost(random.nextInt(12))
                    .coldStart(random.nextInt(1, 6), random.nextInt(3))
                    .build();
            // The first and last hours pay so well that no spell is cut short by an end.
            double[] profit = IntStream.range(0, HOURS)
                    .mapToDouble(hour -> hour < 1 || hour >= HOURS - 3 ? 500 : random.nextDouble(-12, 8))
                    .toArray();
            for (int hour = 0; hour < HOURS; hour++) {
                troughs.earned[hour + 1] = troughs.earned[hour] + profit[hour];
            }
            troughs.choose(
                    unit,
                    new float[HOURS],
                    unit.startupCost(),
                    unit.startTiers().get(1).cost() - unit.startupCost());
            int chosen = IntStream.range(0, HOURS)
                    .map(hour -> troughs.on[hour] ? 1 << hour : 0)
                    .sum();
            double best = IntStream.range(0, 1 << HOURS)
                    .mapToDouble(on -> earned(unit, on, profit))
                    .max()
                    .orElseThrow();
            assertEquals(best, earned(unit, chosen, profit), 1e-6, "trial " + trial);
        }
    }

    private static double earned(Unit unit, int commitment, double[] profit) {
        StartTier cold = unit.startTiers().get(1);
        double earned = 0;
        int since = -HOURS;
        boolean was = true;
        for (int hour = 0; hour < HOURS; hour++) {
            boolean on = (commitment >> hour & 1) == 1;
            if (on != was) {
                if (hour - since < (was ? unit.minUpHours() : unit.minDownHours())) {
                    return Double.NEGATIVE_INFINITY;
                }
                earned -= !on ? 0 : hour - since >= cold.afterHoursOff() ? cold.cost() : unit.startupCost();
                since = hour;
            }
            earned += on ? profit[hour] : 0;
            was = on;
        }
        return earned;
    }
}
