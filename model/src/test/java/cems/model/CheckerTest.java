package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A sound schedule passes at a cost worked out by hand, and each rule, broken alone, is the one reported. */
class CheckerTest {
    private static final Unit UNIT = Unit.builder("u", "coal")
            .minMw(40)
            .maxMw(100)
            .fuelCurve(FuelCurve.line(10, 50))
            .emissionsPerMmbtu(new Emissions(0.1, 0, 0))
            .startupProfileMw(List.of(15.0))
            .hotStart(200, new Emissions(20, 0, 0))
            .coldStart(3, 0.5)
            .fuelPricePerMmbtu(2)
            .startupFuelPricePerMmbtu(4)
            .initialState(new InitialState.Off(2))
            .build();

    private static final Case PROBLEM = Case.builder(RandomCase.START, new double[] {10, 25, 70, 100, 60, 10})
            .units(List.of(UNIT))
            .wind(new double[] {30, 10, 10, 5, 10, 10}, -26)
            .emissionPrice(Pollutant.CO2, 10)
            .build();

    private static Schedule.Builder sound(Case problem) {
        return Schedule.builder(problem)
                .unit(0, 1, UnitState.STARTING, 15)
                .unit(0, 2, UnitState.ON, 60)
                .unit(0, 3, UnitState.ON, 90)
                .unit(0, 4, UnitState.ON, 50)
                .curtailedMw(0, 0, 20)
                .unservedMw(0, 3, 5);
    }

    @Test
    void addsUpASoundSchedule() {
        Audit audit = Checker.check(PROBLEM, sound(PROBLEM).build());
        Totals totals = audit.totals();
        assertEquals(List.of(), audit.violations());
        assertEquals(3 * 50 + 200 * 10, totals.runningFuelMmbtu(), 1e-9);
        assertEquals(300, totals.startupFuelMmbtu(), 1e-9, "a cold start, after exactly three hours off");
        assertEquals(215 + 30, totals.emissions().co2Ton(), 1e-9);
        assertEquals(2150 * 2 + 300 * 4 + 245 * 10 + 5 * 1000, totals.resourceCost(), 1e-9);
        assertEquals(totals.resourceCost() + 20 * 26, totals.objective(), 1e-9);
        assertEquals(215, totals.thermalMwh(), 1e-9);
        assertEquals(1, totals.starts());
    }

    @ParameterizedTest
    @EnumSource
    void reportsTheOneRuleThatIsBroken(Rule rule) {
        Unit.Builder unit = UNIT.toBuilder();
        Case.Builder builder = PROBLEM.toBuilder();
        Consumer<Schedule.Builder> change = schedule -> {};
        switch (rule) {
            case OUTPUT -> unit.maxMw(89.99);
            case START_SEQUENCE -> unit.startupProfileMw(List.of(15.01));
            case RAMP_UP -> unit.rampUpMwPerHour(29.99);
            case RAMP_DOWN -> unit.rampDownMwPerHour(39.99);
            case STARTUP_LIMIT -> unit.startupLimitMw(59.99);
            case SHUTDOWN_LIMIT -> unit.shutdownLimitMw(49.99);
            case MIN_UP -> unit.minUpHours(4);
            case MIN_DOWN -> unit.minDownHours(4);
            case MUST_RUN -> builder.mustRun("u", 1, 2);
            case OUTAGE -> builder.limit("u", 1, 2, 0);
            case BALANCE -> change = schedule -> schedule.curtailedMw(0, 0, 20.01);
            case CURTAILMENT ->
                change = schedule -> schedule.curtailedMw(0, 3, 5.01).unservedMw(3, 10.01);
            case UNSERVED -> builder.unservedPrice(Double.POSITIVE_INFINITY);
            case SPILL -> change = schedule -> schedule.spilledMw(3, 1).unservedMw(3, 6);
            case RESERVE -> builder.reserve(new double[] {0, 0, 0.01, 0, 0, 0}, 100);
            case STORAGE -> builder.storage(List.of(new Storage("s", 1, 1, 5, 1, 1, 0, 0.01, 5)));
            case HYDRO ->
                builder.hydro(List.of(Hydro.ofBudgets("h", 1, List.of(new Hydro.Budget(6, 1)))
                        .withMinimum(new double[] {0, 0.01, 0, 0, 0, 0})));
            case FLOW_LIMIT -> {
                unit.bus("plant");
                builder.renewables(List.of(PROBLEM.renewables().get(0).atBus("town")))
                        .network(
                                Network.of(
                                        List.of(new Bus("town"), new Bus("plant")),
                                        List.of(new Line("l", "plant", "town", 0.1, FlowLimit.of(89.99))),
                                        List.of(),
                                        List.of()),
                                Map.of("town", new double[] {10, 25, 70, 100, 60, 10}));
            }
            case EMISSION_CAP -> builder.emissionCap(Pollutant.CO2, 244.99);
        }
        Case problem = builder.units(List.of(unit.build())).build();
        Schedule.Builder schedule = sound(problem);
        change.accept(schedule);
        assertEquals(
                List.of(rule),
                Checker.check(problem, schedule.build()).violations().stream()
                        .map(Violation::rule)
                        .toList());
    }

    @Test
    void refusesChargingAndDischargingAtOnce() {
        Case problem = PROBLEM.toBuilder()
                .storage(List.of(new Storage("s", 9, 9, 9, 0.5, 1, 5, 0, 9)))
                .build();
        assertEquals(
                List.of(new Violation(
                        Rule.STORAGE,
                        "s",
                        2,
                        "At 2017-01-01T02:00, storage s both charges at 4 MW and discharges at 4 MW.")),
                Checker.check(problem, sound(problem).storage(0, 2, 4, 4).build())
                        .violations());
    }

    @Test
    void refusesReserveFromAStartingUnitAndOutputThatIsNoNumber() {
        assertFalse(Checker.check(PROBLEM, sound(PROBLEM).reserveMw(0, 1, 1).build())
                .passed());
        assertFalse(Checker.check(
                        PROBLEM,
                        sound(PROBLEM).unit(0, 3, UnitState.ON, Double.NaN).build())
                .passed());
    }
}
