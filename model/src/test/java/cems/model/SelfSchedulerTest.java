package cems.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A unit of 50 to 100 MW at 20 $/MWh, which loses 1,000 dollars by riding through two hours at 10 $/MWh. */
class SelfSchedulerTest {
    private static final double[] PRICES = {40, 10, 10, 40};

    private static Case.Builder problem(double startupCost) {
        Unit unit = Unit.builder("U", "gas")
                .minMw(50)
                .maxMw(100)
                .fuelCurve(FuelCurve.line(10, 0))
                .fuelPricePerMmbtu(2)
                .startupCost(startupCost)
                .minDownHours(2)
                .build();
        return Case.builder(LocalDateTime.of(2023, 1, 1, 0, 0), new double[4]).units(List.of(unit));
    }

    private static double[] output(Case.Builder problem, double noLoadCost) {
        return new SelfScheduler(problem.build(), 0)
                .outputMw(PRICES, new double[] {0, noLoadCost, noLoadCost, 0})
                .orElseThrow();
    }

    @Test
    void itStopsOnlyForATroughThatCostsMoreThanAStart() {
        assertArrayEquals(new double[] {100, 0, 0, 100}, output(problem(990), 0), 1e-9);
        assertArrayEquals(new double[] {100, 50, 50, 100}, output(problem(1010), 0), 1e-9);
    }

    @Test
    void aNoLoadCostDeepensTheTrough() {
        assertArrayEquals(new double[] {100, 0, 0, 100}, output(problem(1010), 10), 1e-9);
        assertArrayEquals(new double[] {100, 50, 50, 100}, output(problem(990), -10), 1e-9);
    }

    @Test
    void itKeepsItsOwnRulesAndNoneOfTheSystems() {
        Case.Builder held = problem(0)
                .mustRun("U", 1, 2)
                .limit("U", 3, 4, 80)
                .reserve(new double[] {90, 90, 90, 90}, 500)
                .emissionCap(Pollutant.CO2, 0);
        assertArrayEquals(new double[] {100, 50, 50, 80}, output(held, 0), 1e-9);
        Case impossible = held.limit("U", 2, 3, 0).mustRun("U", 3, 4).build();
        assertTrue(
                new SelfScheduler(impossible, 0).outputMw(PRICES, new double[4]).isEmpty());
    }

    @Test
    void pricesMustBeNumbersForEveryHour() {
        SelfScheduler scheduler = new SelfScheduler(problem(0).build(), 0);
        assertThrows(IllegalArgumentException.class, () -> scheduler.outputMw(new double[3], new double[4]));
        assertThrows(
                IllegalArgumentException.class,
                () -> scheduler.outputMw(new double[] {1, 2, Double.NaN, 4}, new double[4]));
    }
}
