package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.internal.sweep.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0).withThreads(1);

    /**
     * In the windy middle hour, coal stays on at 40 MW for $800 and curtails 40 MWh. Or it stops, and gas serves the last
     * hour for $3,000 and a $200 start, where coal would for $2,000. So taking the wind costs $400, or $10 a MWh.
     */
    private static Case windyNight() {
        Unit coal = Unit.builder("c", "coal")
                .minMw(40)
                .maxMw(100)
                .fuelCurve(FuelCurve.line(10, 0))
                .emissionsPerMmbtu(new Emissions(0.1, 0, 0))
                .fuelPricePerMmbtu(2)
                .minDownHours(2)
                .hotStart(5, Emissions.NONE)
                .initialState(new InitialState.On(5, 100))
                .build();
        Unit gas = Unit.builder("g", "gas")
                .type("turbine")
                .minMw(10)
                .maxMw(100)
                .fuelCurve(FuelCurve.line(7.5, 0))
                .emissionsPerMmbtu(new Emissions(0.06, 0, 0))
                .hotStart(50, new Emissions(3, 0, 0))
                .fuelPricePerMmbtu(4)
                .initialState(new InitialState.Off(5))
                .build();
        return Case.builder(RandomCase.START, new double[] {100, 100, 100})
                .units(List.of(coal, gas))
                .wind(new double[] {0, 100, 0}, 0)
                .build();
    }

    @Test
    void repeatsFindBothSidesOfATieAndPriceThemAsTheCaseDoes() {
        List<Unit> twins = Stream.of(0.05, 0.1)
                .map(co2 -> Unit.builder("u" + co2, "gas")
                        .minMw(0)
                        .maxMw(100)
                        .fuelCurve(FuelCurve.line(10, 0))
                        .emissionsPerMmbtu(new Emissions(co2, 0, 0))
                        .fuelPricePerMmbtu(2)
                        .build())
                .toList();
        Case tie = Case.builder(RandomCase.START, new double[] {100})
                .units(twins)
                .wind(new double[] {0}, 0)
                .build();
        SweepPoint point = Sweep.of(List.of(0.0))
                .withRepeats(10)
                .run(tie, SolveOptions.defaults().withGap(1e-4))
                .points()
                .get(0);
        assertEquals(50, point.spread().least().co2Ton(), 1e-6);
        assertEquals(100, point.spread().most().co2Ton(), 1e-6);
        assertEquals(2000, point.solution().totals().objective(), 1e-6);
        assertTrue(point.solution().bound() <= 2000 + 1e-6);
    }

    @Test
    void explainsACaseWorkedOutOnPaper() {
        List<SweepPoint> points =
                Sweep.of(List.of(-26.0, 0.0, -5.0)).run(windyNight(), EXACT).points();
        assertEquals(
                List.of(0.0, -5.0, -26.0),
                points.stream().map(SweepPoint::bidPerMwh).toList());
        assertEquals(4800 + 5 * 40, points.get(1).solution().totals().objective(), 1e-6);
        assertTrue(points.get(1).effect().provenCost().orElseThrow().includesZero());
        assertTrue(points.get(1).effect().costPerExtraMwh().isEmpty());

        Effect effect = points.get(2).effect();
        assertEquals(40, effect.extraMwh(), 1e-6);
        assertEquals(400, effect.provenCost().orElseThrow().low(), 0.01);
        assertEquals(400, effect.provenCost().orElseThrow().high(), 0.01);
        assertEquals(10, effect.costPerExtraMwh().orElseThrow(), 1e-6);
        assertEquals(
                (45 + 3 - 140) / 40.0,
                effect.emissionsPerExtraMwh().orElseThrow().co2Ton(),
                1e-6);
        assertEquals(750 - 1400, effect.breakdown().runningFuelMmbtu(), 1e-6);
        assertEquals(50, effect.breakdown().startupFuelMmbtu(), 1e-6);
        assertEquals(Map.of("coal", 0, "turbine", 1), effect.breakdown().startsByType());
        assertEquals(-140, effect.breakdown().mwhByFuel().get("coal"), 1e-6);
        assertEquals(100, effect.breakdown().mwhByFuel().get("gas"), 1e-6);
    }

    @Test
    void theSpreadCoversTheSchedulesWithinTheGap() {
        // At -10.5 the two schedules cost $5,200 and $5,220, and emit 148 and 240 tons.
        List<SweepPoint> points = Sweep.of(List.of(0.0, -10.5, -150.0))
                .run(windyNight(), EXACT.withGap(0.005))
                .points();
        EmissionSpread tie = points.get(1).spread();
        assertEquals(2, tie.schedules());
        assertEquals(148, tie.least().co2Ton(), 1e-6);
        assertEquals(240, tie.most().co2Ton(), 1e-6);
        assertEquals(1, points.get(2).spread().schedules());
    }

    @Test
    void atALooseGapNoiseNeverReversesTheCurveAndBoundsHold() {
        int swept = 0;
        for (int seed = 0; seed < 20; seed++) {
            Case problem = RandomCase.of(seed, RandomCase.Scope.EVERYTHING, 2, 4);
            SweepResult result = Sweep.of(List.of(10.0, 0.0, -10.0, -26.0, -75.0, -150.0))
                    .run(problem, EXACT.withGap(seed % 2 == 0 ? 0.3 : 0.02));
            assertEquals(BruteForce.optimum(problem).isEmpty(), result.failure().isPresent(), "seed " + seed);
            for (int at = 0; at < result.points().size(); at++) {
                SweepPoint point = result.points().get(at);
                Case bidding = new BidCases(problem, Optional.of(Renewable.WIND)).at(point.bidPerMwh());
                double optimum = BruteForce.optimum(bidding).orElseThrow().cost();
                Audit audit = Checker.check(bidding, point.solution().schedule());
                assertTrue(audit.passed() && point.solution().withinGap(), "seed " + seed);
                assertEquals(
                        audit.totals().objective(), point.solution().totals().objective(), 1e-6);
                assertTrue(point.solution().bound() <= optimum + 1e-3, "seed " + seed);
                Effect before = result.points().get(Math.max(0, at - 1)).effect();
                assertTrue(
                        point.effect().cost() >= before.cost() && point.effect().extraMwh() >= before.extraMwh());
                swept++;
            }
        }
        assertTrue(swept > 50);
    }

    @Test
    void theIntervalHoldsTheLeastCostOfTakingThatMuchWind() {
        int open = 0;
        for (int seed = 0; seed < 40; seed++) {
            Case problem = RandomCase.of(seed, RandomCase.Scope.PAPER, 2, 4);
            List<SweepPoint> points = Sweep.of(List.of(0.0, -900.0))
                    .run(problem, EXACT.withGap(0.3))
                    .points();
            if (points.isEmpty() || points.get(1).solution().totals().curtailedMwh() > 1e-9) {
                continue;
            }
            // With no curtailment, the true effect is that of forbidding curtailment outright.
            double[] wind = new double[problem.hours()];
            Arrays.setAll(wind, problem.renewables().get(0)::availableMw);
            Optional<FixedDispatch.Result> forced = BruteForce.optimum(problem.toBuilder()
                    .renewable(new Renewable(Renewable.WIND, wind, wind, 0))
                    .build());
            double truth = forced.orElseThrow().cost()
                    - BruteForce.optimum(problem.toBuilder().wind(wind, 0).build())
                            .orElseThrow()
                            .cost();
            Interval proven = points.get(1).effect().provenCost().orElseThrow();
            assertTrue(proven.low() <= truth + 1e-3 && truth <= proven.high() + 1e-3, "seed " + seed);
            open += proven.high() - proven.low() > 1 ? 1 : 0;
        }
        assertTrue(open > 0, "no case left a gap");
    }

    @Test
    void boundsCarryToLowerBidsAndAlongChordsButNeverUpward() {
        Bounds bounds = new Bounds();
        bounds.add(0, 100);
        bounds.add(-100, 200);
        assertEquals(125, bounds.at(-25));
        assertEquals(200, bounds.at(-150));
        assertEquals(Double.NEGATIVE_INFINITY, bounds.at(1));
    }

    @Test
    void aRollingSweepProvesNoInterval() {
        SweepPoint point = Sweep.of(List.of(0.0, -26.0))
                .withHorizon(new Horizon(1, 1))
                .run(windyNight(), EXACT)
                .points()
                .get(1);
        assertEquals(400, point.effect().cost(), 1e-6);
        assertFalse(point.effect().provenCost().isPresent());
        assertEquals(Double.NEGATIVE_INFINITY, point.solution().bound());
        assertEquals(2, point.windows().size());
    }

    @Test
    void failsWholeOnAnInfeasibleCaseAndNamesAMissingSource() {
        Case stuck = Case.builder(RandomCase.START, new double[] {5})
                .units(windyNight().units())
                .mustRun("c", 0, 1)
                .wind(new double[1], 0)
                .build();
        Sweep sweep = Sweep.of(List.of(0.0, -26.0));
        assertInstanceOf(
                Outcome.Infeasible.class, sweep.run(stuck, EXACT).failure().orElseThrow());
        Exception refusal = assertThrows(
                IllegalArgumentException.class, () -> sweep.withSource("solar").run(stuck, EXACT));
        assertTrue(refusal.getMessage().contains("solar"));
    }
}
