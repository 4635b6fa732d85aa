package cems.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.internal.solve.SyntheticFleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0).withThreads(1);
    private static final int SEEDS = Integer.getInteger("seeds", 10);

    /** 10 to 100 MW at so many dollars a MWh, off at first. */
    private static Unit.Builder unit(String id, double perMwh) {
        return Unit.builder(id, "gas")
                .minMw(10)
                .maxMw(100)
                .fuelCurve(FuelCurve.line(1, 0))
                .fuelPricePerMmbtu(perMwh)
                .initialState(new InitialState.Off(99));
    }

    private static Case demand(List<Unit.Builder> units, double... mw) {
        return Case.builder(RandomCase.START, mw)
                .units(units.stream().map(Unit.Builder::build).toList())
                .build();
    }

    private static SimulationResult run(Case expected, Case actual) {
        return Simulation.of(Forecast.of(expected)).run(actual, EXACT);
    }

    @Test
    void aQuickUnitMeetsTheErrorAndBothMarketsAreSettled() {
        List<Unit.Builder> units =
                List.of(unit("base", 10).minUpHours(8), unit("slow", 20).minUpHours(8), unit("quick", 50));
        Case actual = demand(units, 80, 130);
        SimulationResult result = run(demand(units, 80, 80), actual);
        Solution real = result.outcome().orElseThrow();
        assertEquals(180 * 10 + 30 * 50, real.totals().objective(), 1e-6);
        assertEquals(List.of(10.0, 10.0), result.dayAheadPrices().orElseThrow().energyPerMwh());
        assertEquals(List.of(10.0, 50.0), real.prices().orElseThrow().energyPerMwh());
        assertEquals(
                List.of(
                        new TwoSettlement("base", "unit", 160, 180, 1600, 20 * 50, 1800),
                        new TwoSettlement("slow", "unit", 0, 0, 0, 0, 0),
                        new TwoSettlement("quick", "unit", 0, 30, 0, 1500, 1500)),
                TwoSettlement.of(actual, result));
    }

    @Test
    void aSlowUnitStaysOnForWindThatCameAfterAllAndRampsDownToItsStop() {
        List<Unit.Builder> units = List.of(
                unit("slow", 20).minDownHours(9).rampDownMwPerHour(10).initialState(new InitialState.On(9, 40)));
        Case expected = demand(units, 40, 30, 20, 50).toBuilder()
                .wind(new double[] {0, 0, 0, 50}, -26)
                .build();
        Case actual = demand(units, 90, 90, 90, 50).toBuilder()
                .wind(new double[] {0, 0, 200, 50}, -26)
                .build();
        Schedule schedule = Simulation.of(Forecast.of(expected))
                .withRealTimeLookAheadHours(0)
                .run(actual, EXACT)
                .outcome()
                .orElseThrow()
                .schedule();
        assertArrayEquals(
                new double[] {40, 30, 20, 0},
                IntStream.range(0, 4).mapToDouble(hour -> schedule.mw(0, hour)).toArray(),
                1e-6);
    }

    @Test
    void aCommitmentThatLeavesNoScheduleIsMadeAnew() {
        List<Unit.Builder> units = List.of(
                unit("big", 10).minMw(60).minDownHours(9), unit("small", 30).minDownHours(9));
        SimulationResult result = run(demand(units, 80, 80, 80), demand(units, 80, 30, 30));
        assertEquals(List.of(1), result.recommittedHours());
        assertEquals(80 * 10 + 60 * 30, result.outcome().orElseThrow().totals().objective(), 1e-6);
    }

    @Test
    void aLaterActualChangesNoEarlierDecision() {
        int compared = 0;
        int differed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Case actual =
                    random(seed).toBuilder().spillPrice(200).unservedPrice(1000).build();
            Simulation simulation = Simulation.of(Forecast.of(Forecast.PERFECT
                            .withSyntheticErrors(0.1, 0.3, 0.8, seed)
                            .expected(actual)))
                    .withDayAhead(new Horizon(3, 2))
                    .withRealTimeLookAheadHours(seed % 3);
            int later = 1 + seed % 5;
            if (simulation.run(actual, EXACT).outcome() instanceof Solution one
                    && simulation.run(changed(actual, later), EXACT).outcome() instanceof Solution other) {
                assertEquals(List.of(), Checker.check(actual, one.schedule()).violations(), "seed " + seed);
                assertEquals(decisions(actual, one, later), decisions(actual, other, later), "seed " + seed);
                differed += decisions(actual, one, later + 1).equals(decisions(actual, other, later + 1)) ? 0 : 1;
                compared++;
            }
        }
        assertTrue(compared > SEEDS / 2 && differed > compared / 2, compared + " compared, " + differed + " differed");
    }

    @Test
    void aPerfectForecastOfAllHoursIsFollowedToTheOptimum() {
        List<String> failures = new ArrayList<>();
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Case problem = random(seed);
            if (Solver.solve(problem, EXACT) instanceof Solution best) {
                Outcome outcome = Simulation.of(Forecast.PERFECT)
                        .withRealTimeLookAheadHours(problem.hours())
                        .run(problem, EXACT)
                        .outcome();
                double optimum = best.totals().objective();
                double cost = outcome instanceof Solution real ? real.totals().objective() : Double.NaN;
                if (!(Math.abs(cost - optimum) <= 0.01 + 1e-6 * Math.abs(optimum))) {
                    failures.add("seed " + seed + ": " + cost + " against " + optimum);
                }
                compared++;
            }
        }
        assertEquals(List.of(), failures);
        assertTrue(compared > SEEDS / 3, compared + " compared");
    }

    @Test
    void aPerfectForecastCostsWhatTheRollingSolveDoes() {
        Case problem = SyntheticFleet.of(1, 40, 48).build();
        SolveOptions options = SolveOptions.defaults().withGap(0.005).withThreads(1);
        Simulation simulation = Simulation.of(Forecast.PERFECT).withDayAhead(new Horizon(12, 12));
        double rolled = Rolling.solve(problem, simulation.dayAhead(), options)
                .outcome()
                .orElseThrow()
                .totals()
                .objective();
        SimulationResult result = simulation.run(problem, options);
        assertEquals(rolled, result.outcome().orElseThrow().totals().objective(), 0.01 * rolled);
        assertEquals(List.of(), result.recommittedHours());
    }

    @Test
    void syntheticErrorsHaveTheStatedSizeAndPersistence() {
        double[] flat = new double[20_000];
        Arrays.fill(flat, 100);
        Case expected = Forecast.PERFECT
                .withSyntheticErrors(0.03, 0.2, 0.8, 7)
                .expected(Case.builder(RandomCase.START, flat).wind(flat, 0).build());
        DoubleSummaryStatistics squares = IntStream.range(0, flat.length)
                .mapToDouble(hour -> Math.pow(expected.demandMw(hour) - 100, 2))
                .summaryStatistics();
        Renewable wind = expected.renewables().get(0);
        double lagged = IntStream.range(1, flat.length)
                .mapToDouble(hour -> (wind.availableMw(hour) - 100) * (wind.availableMw(hour - 1) - 100))
                .average()
                .orElseThrow();
        assertEquals(3, Math.sqrt(squares.getAverage()), 0.15);
        assertEquals(0.8 * 20 * 20, lagged, 25);
    }

    /** Every other case has a network. */
    private static Case random(int seed) {
        return RandomCase.of(seed, seed % 2 == 0 ? RandomCase.Scope.EVERYTHING : RandomCase.Scope.NETWORK, 3, 6);
    }

    /** More demand, less reserve and no wind in one hour. */
    private static Case changed(Case actual, int later) {
        Renewable wind = actual.renewables().get(0);
        IntFunction<Double> more = hour -> hour == later ? 15.0 : 0;
        return actual.toBuilder()
                .demand(IntStream.range(0, actual.buses())
                        .mapToObj(bus -> IntStream.range(0, actual.hours())
                                .mapToDouble(hour -> actual.demandMw(bus, hour) + more.apply(hour))
                                .toArray())
                        .toArray(double[][]::new))
                .reserve(
                        IntStream.range(0, actual.hours())
                                .mapToDouble(hour -> actual.reserveMw(hour) * (hour == later ? 0.5 : 1))
                                .toArray(),
                        actual.reserveShortfallPricePerMwh())
                .renewable(new Renewable(
                                wind.name(),
                                IntStream.range(0, actual.hours())
                                        .mapToDouble(hour -> hour == later ? 0 : wind.availableMw(hour))
                                        .toArray(),
                                wind.bidPerMwh())
                        .atBus(wind.bus()))
                .build();
    }

    private static List<Object> decisions(Case problem, Solution solution, int hours) {
        Schedule schedule = solution.schedule();
        List<Object> all = new ArrayList<>();
        for (int hour = 0; hour < hours; hour++) {
            for (int unit = 0; unit < problem.units().size(); unit++) {
                all.addAll(
                        List.of(schedule.state(unit, hour), schedule.mw(unit, hour), schedule.reserveMw(unit, hour)));
            }
            for (int plant = 0; plant < problem.storage().size(); plant++) {
                all.add(schedule.dischargeMw(plant, hour) - schedule.chargeMw(plant, hour));
            }
            for (int plant = 0; plant < problem.hydro().size(); plant++) {
                all.add(schedule.hydroMw(plant, hour));
            }
            all.addAll(List.of(
                    schedule.curtailedMw(0, hour),
                    schedule.unservedMw(hour),
                    solution.prices().orElseThrow().energyPerMwh().get(hour)));
        }
        return all;
    }
}
