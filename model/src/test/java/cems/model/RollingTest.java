package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.internal.rolling.HourlyPrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RollingTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0).withThreads(1);
    private static final Horizon HOUR_BY_HOUR = new Horizon(1, 0);

    /** 10 to 100 MW at so many dollars a MWh, and a ton of CO2 for each 10 MWh. */
    private static Unit.Builder unit(String id, double perMwh) {
        return Unit.builder(id, "gas")
                .minMw(10)
                .maxMw(100)
                .fuelCurve(FuelCurve.line(1, 0))
                .emissionsPerMmbtu(new Emissions(0.1, 0, 0))
                .fuelPricePerMmbtu(perMwh);
    }

    private static Case.Builder demand(List<Unit.Builder> units, double... mw) {
        return Case.builder(RandomCase.START, mw)
                .units(units.stream().map(Unit.Builder::build).toList());
    }

    private static Solution roll(Case.Builder problem, Horizon horizon) {
        return assertInstanceOf(
                Solution.class, Rolling.solve(problem.build(), horizon, EXACT).outcome());
    }

    private static String states(Solution solution, int unit) {
        return IntStream.range(0, solution.schedule().hours())
                .mapToObj(hour -> switch (solution.schedule().state(unit, hour)) {
                    case OFF -> ".";
                    case STARTING -> "/";
                    case ON -> "#";
                })
                .collect(Collectors.joining());
    }

    @Test
    void hasAScheduleABoundAndNoShortageWhereBruteForceDoes() {
        int solved = 0;
        int reopened = 0;
        int proven = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 80); seed++) {
            Case problem = RandomCase.of(seed, RandomCase.Scope.EVERYTHING, 2, 5);
            Horizon horizon = new Horizon(1 + seed % 2, seed / 2 % 2);
            RollingResult result = Rolling.solve(problem, horizon, EXACT);
            Optional<FixedDispatch.Result> optimum = BruteForce.optimum(problem);
            if (optimum.isEmpty()) {
                assertInstanceOf(Outcome.Infeasible.class, result.outcome(), "seed " + seed);
                continue;
            }
            Solution solution = assertInstanceOf(Solution.class, result.outcome(), "seed " + seed);
            assertEquals(List.of(), Checker.check(problem, solution.schedule()).violations(), "seed " + seed);
            assertTrue(solution.totals().objective() >= optimum.get().cost() - 1e-3, "seed " + seed);
            assertEquals(5, result.windows().stream().mapToInt(Window::hours).sum(), "seed " + seed);
            assertTrue(solution.bound() <= optimum.get().cost() + 0.01, "seed " + seed);
            if (lack(optimum.get().schedule()) < 1e-6) {
                assertEquals(0, lack(solution.schedule()), 0.01, "seed " + seed);
            }
            proven += solution.gap() < 0.01 ? 1 : 0;
            solved++;
            reopened += result.windows().stream().anyMatch(window -> window.hours() > 3) ? 1 : 0;
        }
        assertTrue(
                solved > 30 && reopened > 0 && proven > 10,
                solved + " solved, " + proven + " proven, " + reopened + " reopened");
    }

    @Test
    void provesABoundForTheWholeAndReportsEachWindowsGap() {
        RollingResult result =
                Rolling.solve(demand(List.of(unit("a", 20)), 50, 60, 70, 80, 90).build(), new Horizon(2, 1), EXACT);
        Solution solution = (Solution) result.outcome();
        assertEquals(20 * 350, solution.bound(), 0.01);
        assertEquals(20 * 350, solution.totals().objective(), 1e-6);
        assertEquals(
                List.of(20.0, 20.0, 20.0, 20.0, 20.0),
                solution.prices().orElseThrow().energyPerMwh());
        assertEquals(
                List.of(0, 2), result.windows().stream().map(Window::fromHour).toList());
        assertEquals(20 * 180, result.windows().get(0).bound(), 1e-3);
    }

    @Test
    void aStartUpUnderWayGoesOnAndIsPaidOnce() {
        Unit.Builder slow = unit("slow", 20)
                .startupProfileMw(List.of(1.0, 2.0, 3.0))
                .hotStart(5, Emissions.NONE)
                .initialState(new InitialState.Off(1));
        Solution solution = roll(demand(List.of(slow), 50, 50, 50, 50, 50), HOUR_BY_HOUR);
        assertEquals("///##", states(solution, 0));
        assertEquals(1, solution.totals().starts());
    }

    @Test
    void hoursOffAddUpAcrossWindowsToAColdStart() {
        Unit.Builder cheap =
                unit("cheap", 10).hotStart(10, Emissions.NONE).coldStart(4, 9).initialState(new InitialState.Off(1));
        Unit.Builder dear = unit("dear", 20).minMw(0);
        // A hot start costs $100 and a cold one $1,000, to save $500.
        assertEquals("..#", states(roll(demand(List.of(cheap, dear), 0, 0, 50), HOUR_BY_HOUR), 0));
        assertEquals("....", states(roll(demand(List.of(cheap, dear), 0, 0, 0, 50), HOUR_BY_HOUR), 0));
    }

    @Test
    void noMinimumTimeReachesBackToAFreeState() {
        Unit.Builder free = unit("free", 20).minUpHours(9).minDownHours(9);
        assertEquals("##..", states(roll(demand(List.of(free), 50, 50, 0, 0), HOUR_BY_HOUR), 0));
        assertEquals("..##", states(roll(demand(List.of(free), 0, 0, 50, 50), HOUR_BY_HOUR), 0));
    }

    @Test
    void aMustRunSpanBeyondTheLookAheadReopensTheStop() {
        Unit.Builder dear = unit("dear", 50).minDownHours(9).initialState(new InitialState.On(5, 10));
        Case.Builder problem = demand(List.of(dear, unit("cheap", 10)), 50, 50, 50, 50, 50, 50, 50, 50)
                .mustRun("dear", 5, 6);
        assertEquals("######..", states(roll(problem, new Horizon(1, 1)), 0));
    }

    @Test
    void reserveInTheLastFixedHourCountsAgainstTheShutDownLimit() {
        Unit.Builder dear = unit("dear", 50).shutdownLimitMw(20);
        Unit.Builder cheap = unit("cheap", 10).maxMw(50);
        Case.Builder problem =
                demand(List.of(dear, cheap), 60, 40, 40).reserve(new double[] {30, 0, 0}, Double.POSITIVE_INFINITY);
        assertEquals("##.", states(roll(problem, HOUR_BY_HOUR), 0));
    }

    @Test
    void storageChargesInTimeToEndAsTold() {
        Storage battery = new Storage("battery", 10, 10, 30, 1, 1, 0, 30, 30);
        Case.Builder problem =
                demand(List.of(unit("a", 20)), 50, 50, 50, 50, 50).storage(List.of(battery));
        RollingResult result = Rolling.solve(problem.build(), HOUR_BY_HOUR, EXACT);
        assertEquals(20 * 280, ((Solution) result.outcome()).totals().objective(), 1e-6);
        assertEquals(5, result.windows().size());
    }

    @Test
    void aCapAboveTheUncappedEmissionsChangesNothing() {
        int compared = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            Case.Builder problem = RandomCase.of(seed, RandomCase.Scope.EVERYTHING, 2, 5).toBuilder();
            Arrays.stream(Pollutant.values()).forEach(each -> problem.emissionCap(each, Double.POSITIVE_INFINITY));
            Horizon horizon = new Horizon(2, seed % 2);
            if (Rolling.solve(problem.build(), horizon, EXACT).outcome() instanceof Solution free) {
                Arrays.stream(Pollutant.values())
                        .forEach(each -> problem.emissionCap(
                                each, Math.max(0, free.totals().emissions().of(each)) + 0.001));
                Solution capped = roll(problem, horizon);
                assertEquals(free.totals().objective(), capped.totals().objective(), 1e-9, "seed " + seed);
                assertEquals(free.prices(), capped.prices(), "seed " + seed);
                compared++;
            }
        }
        assertTrue(compared > 10, compared + " compared");
    }

    @Test
    void aCapIsSpentWhereItSavesMost() {
        // A ton saves $100 against "clean" in the first two hours, and $800 against "dear" in the last.
        Unit.Builder clean = unit("clean", 20).minMw(0).emissionsPerMmbtu(Emissions.NONE);
        Unit.Builder dear = unit("dear", 90).minMw(0).emissionsPerMmbtu(Emissions.NONE);
        Case.Builder problem = demand(List.of(unit("dirty", 10).minMw(0), clean, dear), 100, 100, 200)
                .emissionCap(Pollutant.CO2, 10);
        Solution solution = roll(problem, HOUR_BY_HOUR);
        assertEquals(100, solution.schedule().mw(0, 2), 1e-4);
        assertEquals(7000, solution.totals().objective(), 1e-3);
        assertEquals(7000, solution.bound(), 0.01);
    }

    @Test
    void aRunSaysWhenItBeginsAgainUnderACap() {
        Unit.Builder clean = unit("clean", 20).minMw(0).emissionsPerMmbtu(Emissions.NONE);
        Case.Builder problem = demand(List.of(unit("dirty", 10).minMw(0), clean), 100, 100);
        List<String> notices = new ArrayList<>();
        for (double cap : new double[] {1000, 10}) {
            Rolling.solve(
                    problem.emissionCap(Pollutant.CO2, cap).build(), HOUR_BY_HOUR, EXACT.withNotices(notices::add));
        }
        assertEquals(1, notices.size());
        assertTrue(notices.get(0).startsWith("That schedule breaks the cap on CO2."), notices.get(0));
    }

    @Test
    void aLongCaseSharesItsCapAmongBlocksByOnePrice() {
        // Only the last third needs the dirty units, for 10 tons an hour. The other 1,000 tons save $100 each.
        List<Unit.Builder> units =
                new ArrayList<>(List.of(unit("clean", 20).minMw(0).emissionsPerMmbtu(Emissions.NONE)));
        IntStream.range(0, 5)
                .forEach(i -> units.add(unit("dirty" + i, 10 + 2 * i).minMw(0).maxMw(20)));
        IntStream.range(0, 294).forEach(i -> units.add(unit("idle" + i, 5000).minMw(0)));
        double[] mw = IntStream.range(0, 360)
                .mapToDouble(hour -> hour < 240 ? 100 : 200)
                .toArray();
        Case problem = demand(units, mw).emissionCap(Pollutant.CO2, 1200 + 960).build();
        Solution solution = Rolling.solve(
                        problem, new Horizon(120, 0), SolveOptions.defaults().withThreads(1))
                .outcome()
                .orElseThrow();
        double optimum = 240 * (20 * 10 + 20 * 12 + 60 * 20) + 120 * (100 * 14 + 100 * 20);
        assertEquals(0, solution.totals().unservedMwh(), 1e-3);
        assertEquals(optimum, solution.totals().objective(), 0.002 * optimum);
        assertTrue(solution.bound() <= optimum + 0.01 && solution.gap() < 0.01, "the bound is " + solution.bound());
    }

    @Test
    void aStoreIsNotDrainedOnlyToBeRefilled() {
        double[] mw = new double[48];
        Arrays.fill(mw, 90);
        Storage lake = new Storage("lake", 50, 50, 1000, 0.9, 0.9, 500, 500, 1000);
        Solution solution = roll(demand(List.of(unit("a", 20)), mw).storage(List.of(lake)), new Horizon(6, 6));
        assertEquals(48 * 90 * 20, solution.totals().objective(), 1e-3);
    }

    @Test
    void aStopThatLeavesALaterHourShortOfEnergyOrReserveIsReopened() {
        List<Unit.Builder> units =
                List.of(unit("dear", 50).minDownHours(9).initialState(new InitialState.On(5, 10)), unit("cheap", 10));
        assertEquals("######", states(roll(demand(units, 50, 50, 50, 50, 50, 150), HOUR_BY_HOUR), 0));
        Case.Builder reserve = demand(units, 50, 50, 50, 50, 50, 50).reserve(new double[] {0, 0, 0, 0, 0, 100}, 400);
        assertEquals("######", states(roll(reserve, HOUR_BY_HOUR), 0));
    }

    @Test
    void reserveThatIsCheaperToGoWithoutReopensNothing() {
        List<Unit.Builder> units = List.of(unit("cheap", 10), unit("dear", 30).minMw(50));
        Case problem =
                demand(units, 90, 90, 90).reserve(new double[] {20, 20, 20}, 4).build();
        RollingResult result = Rolling.solve(problem, HOUR_BY_HOUR, EXACT);
        Solution solution = result.outcome().orElseThrow();
        assertEquals(3 * (900 + 10 * 4), solution.totals().objective(), 1e-6);
        assertEquals(3, result.windows().size());
        assertTrue(Shortage.in(problem, solution).get(0).cause().contains("$4.00"));
    }

    @Test
    void aShortageThatStaysHasItsCause() {
        Unit.Builder resting = unit("resting", 20).minDownHours(3).initialState(new InitialState.Off(1));
        Case.Builder problem = demand(List.of(unit("a", 10), resting), 150, 150, 150, 230);
        List<Shortage> spells = Shortage.in(problem.build(), roll(problem, HOUR_BY_HOUR));
        assertEquals(
                List.of(
                        new Shortage(
                                0,
                                2,
                                100,
                                0,
                                "At 2017-01-01T00:00, a minimum down time or the length of a start-up keeps capacity off (resting)."),
                        new Shortage(
                                3,
                                1,
                                30,
                                0,
                                "At 2017-01-01T03:00, demand and reserve need 230.0 MW, and all that is available makes 200.0 MW.")),
                spells);
    }

    private static double lack(Schedule schedule) {
        return IntStream.range(0, schedule.hours())
                .mapToDouble(hour -> schedule.unservedMw(hour) + schedule.reserveShortfallMw(hour))
                .sum();
    }

    @Test
    void anImpossibleHourLateInALongCaseIsNamedWithoutSolvingItAll() {
        double[] mw = new double[1000];
        Arrays.fill(mw, 50);
        mw[900] = 5;
        Case problem = demand(List.of(unit("a", 20).mustRun(true)), mw).build();
        RollingResult result = Rolling.solve(problem, new Horizon(168, 0), EXACT);
        String reason =
                assertInstanceOf(Outcome.NoSchedule.class, result.outcome()).reason();
        assertTrue(reason.contains(problem.time(900).toString()), reason);
        assertFalse(result.windows().isEmpty());
    }

    @Test
    void hoursOffSinceAFreeStateCountFromTheFirstHour() {
        // Four hours off are a hot start at $1,000, though the minimum down time is longer than the cold start's eight.
        Unit.Builder base =
                unit("base", 10).minDownHours(12).hotStart(100, Emissions.NONE).coldStart(8, 9);
        Case.Builder problem = demand(List.of(base, unit("peak", 50).minMw(0)), 0, 0, 0, 0, 100, 100);
        assertEquals(3000, roll(problem, new Horizon(2, 2)).totals().objective(), 1e-6);
    }

    @Test
    void eachHourIsSettledAtItsOwnWindowsPriceOfTheCap() {
        Case problem = demand(List.of(unit("a", 20)), 50, 100).build();
        Schedule schedule = Solver.solve(problem, EXACT).orElseThrow().schedule();
        Prices dear = new Prices(List.of(23.0), List.of(0.0), new Emissions(30, 0, 0));
        Prices slack = new Prices(List.of(20.0), List.of(0.0), Emissions.NONE);
        Prices joined = HourlyPrices.join(List.of(Optional.of(dear), Optional.of(slack)))
                .orElseThrow();
        Settlement settled = Settlement.of(problem, schedule, joined).get(0);
        assertEquals(20 * 150 + 30 * 5, settled.cost(), 1e-6);
        assertEquals(0, settled.makeWholePayment(), 1e-6);
    }
}
