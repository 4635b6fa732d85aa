package cems.model.internal.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Case;
import cems.model.Outcome;
import cems.model.Pollutant;
import cems.model.Progress;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.Storage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class DecompositionTest {
    private static final SolveOptions LOOSE =
            SolveOptions.defaults().withGap(0.005).withThreads(2);

    @Test
    void theSameSeedAndThreadsGiveTheSameSchedule() {
        Case problem = SyntheticFleet.of(1, 30, 36).build();
        List<Double> objectives = new ArrayList<>();
        Solver.solve(
                problem,
                LOOSE.withGap(0)
                        .withProgress(now -> objectives.add(now.objective()))
                        .withStop(() -> objectives.stream().distinct().count() > 4));
        Progress reached = new Progress(
                0,
                objectives.get(objectives.size() - 1),
                Engine.relax(problem, SolveOptions.defaults()).orElseThrow().bound());
        // A gap that the first dive misses, so that the steps which run side by side take part.
        SolveOptions options = LOOSE.withGap(1.05 * reached.gap()).withSeed(7);

        Schedule one = Solver.solve(problem, options).orElseThrow().schedule();
        Schedule other = Solver.solve(problem, options).orElseThrow().schedule();

        for (int g = 0; g < 30; g++) {
            for (int t = 0; t < 36; t++) {
                assertEquals(one.state(g, t), other.state(g, t));
                assertEquals(one.mw(g, t), other.mw(g, t));
            }
        }
    }

    @Test
    void aStopLeavesTheBestScheduleSoFarWithItsPrices() {
        AtomicBoolean found = new AtomicBoolean();
        SolveOptions options = LOOSE.withGap(0)
                .withProgress(now -> found.set(Double.isFinite(now.objective())))
                .withStop(found::get);

        Solution solution =
                Solver.solve(SyntheticFleet.of(2, 60, 48).build(), options).orElseThrow();

        assertFalse(solution.withinGap());
        assertTrue(solution.prices().isPresent());
        assertTrue(solution.gap() > 0 && solution.gap() < 0.01, "gap " + solution.gap());
    }

    @Test
    void aLooseGapShedsNoLoadWhileUnitsStandIdle() {
        for (int seed = 0; seed < 12; seed++) {
            Case problem = SyntheticFleet.of(seed, 40, 48).unservedPrice(300).build();

            Solution solution = Solver.solve(problem, LOOSE.withGap(0.05)).orElseThrow();

            // Less than this is cheaper to shed than to start a unit for.
            assertTrue(solution.totals().unservedMwh() < 0.5, "seed " + seed);
        }
    }

    @Test
    void anEarlierResultSavesRoundsOfPrices() {
        Case problem = SyntheticFleet.of(3, 60, 48).build();
        List<Progress> cold = new ArrayList<>();
        List<Progress> warm = new ArrayList<>();
        Solution first = Solver.solve(problem, LOOSE.withProgress(cold::add)).orElseThrow();

        Solution second = Solver.solve(
                        problem,
                        LOOSE.withProgress(warm::add)
                                .withStart(first.schedule())
                                .withStartPrices(first.boundPrices().orElseThrow()))
                .orElseThrow();

        assertEquals(first.totals().objective(), second.totals().objective(), 0.01);
        assertEquals(2, warm.size(), "one schedule and one bound");
        assertTrue(cold.size() > 5);
    }

    @Test
    void reserveStorageAndABindingCapAreProvenTogether() {
        Case plain = SyntheticFleet.of(4, 80, 36).build();
        double cap = 0.93
                * Solver.solve(plain, LOOSE).orElseThrow().totals().emissions().co2Ton();
        double[] reserve = new double[36];
        Arrays.setAll(reserve, t -> 0.05 * plain.demandMw(t));
        Case problem = plain.toBuilder()
                .reserve(reserve, 500)
                .emissionCap(Pollutant.CO2, cap)
                .storage(List.of(new Storage("battery", 500, 500, 2000, 0.92, 0.92, 1000, 1000, 1000)))
                .build();

        Solution solution = Solver.solve(problem, LOOSE).orElseThrow();

        assertTrue(solution.withinGap());
        assertEquals(cap, solution.totals().emissions().co2Ton(), 1e-6 * cap);
        assertTrue(solution.prices().orElseThrow().capPerMass().co2Ton() > 0);
    }

    @Test
    void aCapThatOnlyDemandPutsOutOfReachIsProvenInfeasible() {
        Case problem = SyntheticFleet.of(5, 80, 48)
                .unservedPrice(Double.POSITIVE_INFINITY)
                .emissionCap(Pollutant.CO2, 1000)
                .build();

        Outcome outcome = Solver.solve(problem, LOOSE);

        String explanation = assertInstanceOf(Outcome.Infeasible.class, outcome).explanation();
        assertTrue(explanation.contains("found, the cap on CO2 is exceeded by"), explanation);
    }
}
