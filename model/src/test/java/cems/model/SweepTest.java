package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

    /** The river must run or spill, and is free like the wind. A bid above zero lets it take the wind's place. */
    @Test
    void hydroThatMakesWayIsPartOfTheExplanation() {
        Case river = windyNight().toBuilder()
                .hydro(List.of(Hydro.ofInflow("river", 30, new double[] {0, 30, 0}, Hydro.Reservoir.NONE)))
                .build();
        Effect effect =
                Sweep.of(List.of(1.0, -26.0)).run(river, EXACT).points().get(1).effect();
        assertEquals(70, effect.extraMwh(), 1e-6);
        assertEquals(-30, effect.breakdown().mwhByFuel().get("hydro"), 1e-6);
        assertEquals(400, effect.provenCost().orElseThrow().low(), 1);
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
                .withoutProbes()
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
        assertEquals(40, effect.provenExtraMwh().orElseThrow().low(), 0.01);
        assertEquals(-92, effect.provenEmissions().get(Pollutant.CO2).low(), 0.1);
        assertEquals(-92, effect.provenEmissions().get(Pollutant.CO2).high(), 0.1);
        assertEquals(new Interval(0, 0), effect.provenEmissions().get(Pollutant.SO2));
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

    /** Stopping a costs $2,000 and takes 50 MWh more, and stopping b as well $3,500 more. The pads only call for prices. */
    @Test
    void theIntervalHoldsAnEffectThatTheGapHides() {
        List<Unit> units = new ArrayList<>(List.of(
                running("big", 1000, 1000, 30, 0).mustRun(true).build(),
                running("a", 50, 100, 10, 2500).build(),
                running("b", 50, 100, 10, 4000).build()));
        double[] demand = new double[24];
        double[] wind = new double[24];
        Arrays.fill(demand, 1200);
        demand[2] = 1100;
        wind[2] = 100;
        Case plain = Case.builder(RandomCase.START, demand)
                .units(units)
                .wind(wind, 0)
                .build();
        Sweep sweep = Sweep.of(List.of(0.0, -45.0, -60.0, -75.0));
        SolveOptions loose = SolveOptions.defaults().withGap(0.01).withThreads(1);
        List<Double> truth = List.of(0.0, 2000.0, 2000.0, 5500.0);

        SweepResult given = sweep.run(SweepPropertyTest.padded(plain), loose);
        SweepResult tightened = sweep.withTightening().run(plain, loose);
        assertEquals(Tightening.NONE, given.tightening());
        assertEquals(Tightening.RESOLVED, tightened.tightening());
        for (int at = 1; at < truth.size(); at++) {
            Interval wide = given.points().get(at).effect().provenCost().orElseThrow();
            assertTrue(wide.low() <= truth.get(at) && truth.get(at) <= wide.high(), wide.toString());
            Interval narrow = tightened.points().get(at).effect().provenCost().orElseThrow();
            assertEquals(truth.get(at), narrow.low(), 0.1 * truth.get(at));
            assertEquals(truth.get(at), narrow.high(), 0.1 * truth.get(at));
        }
    }

    private static Unit.Builder running(String id, double minMw, double maxMw, double perMwh, double start) {
        return Unit.builder(id, "gas")
                .minMw(minMw)
                .maxMw(maxMw)
                .fuelCurve(FuelCurve.line(perMwh, 0))
                .fuelPricePerMmbtu(1)
                .hotStart(start, Emissions.NONE)
                .initialState(new InitialState.On(9, minMw));
    }

    /** At a bid of -10 both schedules cost $5,200, so either effect is that of an optimal one. */
    @Test
    void aTieBetweenOptimaStallsWithBothInTheInterval() {
        SweepResult result = Sweep.of(List.of(0.0, -10.0)).withTightening().run(windyNight(), EXACT);
        Effect effect = result.points().get(1).effect();
        assertEquals(Tightening.STALLED, result.tightening());
        assertEquals(0, effect.provenCost().orElseThrow().low(), 0.1);
        assertEquals(400, effect.provenCost().orElseThrow().high(), 0.1);
        assertEquals(-92, effect.provenEmissions().get(Pollutant.CO2).low(), 0.1);
        assertEquals(0, effect.provenEmissions().get(Pollutant.CO2).high(), 0.1);
    }

    /** Each MWh moved to the dirtier unit costs $0.02 and emits half a ton more. A gap of 0.05% allows $1. */
    @Test
    void theSearchFindsASpreadThatNoSolveForCostWould() {
        Unit clean = running("clean", 0, 100, 20, 0)
                .emissionsPerMmbtu(new Emissions(0.025, 0, 0))
                .build();
        Unit dirty = running("dirty", 0, 40, 20.02, 0)
                .emissionsPerMmbtu(new Emissions(1 / 20.02, 0, 0))
                .build();
        Case nearTie = Case.builder(RandomCase.START, new double[] {100})
                .units(List.of(clean, dirty))
                .wind(new double[] {0}, 0)
                .build();
        Sweep sweep = Sweep.of(List.of(0.0));
        EmissionSpread spread =
                sweep.run(nearTie, EXACT.withGap(5e-4)).points().get(0).spread();
        assertEquals(50, spread.least().co2Ton(), 1e-6);
        assertEquals(70, spread.most().co2Ton(), 1e-6);
        assertEquals(
                1,
                sweep.withoutProbes()
                        .run(nearTie, EXACT.withGap(5e-4))
                        .points()
                        .get(0)
                        .spread()
                        .schedules());
        assertEquals(
                50,
                sweep.run(nearTie, EXACT.withGap(1e-9))
                        .points()
                        .get(0)
                        .spread()
                        .most()
                        .co2Ton(),
                1e-6);
    }

    @Test
    void repeatsHaveALimit() {
        Exception refusal = assertThrows(
                IllegalArgumentException.class, () -> Sweep.of(List.of(0.0)).withRepeats(1001));
        assertTrue(refusal.getMessage().contains("from 0 to 1000"));
    }

    @Test
    void aRollingSweepProvesAnInterval() {
        SweepPoint point = Sweep.of(List.of(0.0, -26.0))
                .withHorizon(new Horizon(1, 1))
                .run(windyNight(), EXACT)
                .points()
                .get(1);
        assertEquals(400, point.effect().cost(), 1e-6);
        Interval proven = point.effect().provenCost().orElseThrow();
        assertTrue(proven.low() <= 400 + 1e-6 && proven.high() >= 400 - 1e-6, proven.toString());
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
