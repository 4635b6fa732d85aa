package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One case for each feature, small enough to work out on paper. Fuel costs 1, so a unit's A is its $/MWh. */
class PencilTest {
    private static final Unit CHEAP = unit("cheap", 0, 100, 10).build();
    private static final Unit DEAR = unit("dear", 0, 100, 30).build();

    @Test
    void aStepInTheVariableCostHoldsAUnitAtPartLoad() {
        Unit stepped = unit("stepped", 20, 100, 10)
                .variableCostPerMwh(3)
                .variableCostSteps(List.of(new CostStep(20, -1), new CostStep(60, 25)))
                .build();
        costs(20 * 13 + 40 * 12 + 30 * 30, demand(90).units(List.of(stepped, DEAR)));
    }

    @Test
    void aColdStartWearsMoreAsItBurnsMore() {
        Unit cold = unit("cold", 10, 100, 10)
                .startupCost(200)
                .coldStart(5, 0.5)
                .initialState(new InitialState.Off(9))
                .build();
        costs(300 + 50 * 10, demand(50).units(List.of(cold, DEAR)));
    }

    @Test
    void aCostForStoppingKeepsAUnitOnUnlessAnOutageTripsIt() {
        Unit.Builder idling = unit("idling", 10, 100, 30).initialState(new InitialState.On(5, 10));
        costs(
                2 * (10 * 30 + 40 * 10),
                demand(50, 50).units(List.of(CHEAP, idling.shutdownCost(500).build())));
        costs(
                300 + 2 * 50 * 10,
                demand(50, 50).units(List.of(CHEAP, idling.shutdownCost(300).build())));
        costs(2 * 50 * 10, demand(50, 50).units(List.of(CHEAP, idling.build())).limit("idling", 0, 1, 0));
    }

    @Test
    void aHydroBudgetShavesThePeakOfItsOwnPeriodAfterItsMinimumFlow() {
        Hydro dam = Hydro.ofBudgets("dam", 40, List.of(new Hydro.Budget(2, 35), new Hydro.Budget(1, 90)))
                .withMinimum(new double[] {5, 5, 5});
        costs(
                45 * 10 + (100 * 10 + 20 * 30) + 10 * 10,
                demand(50, 150, 50).units(List.of(CHEAP, DEAR)).hydro(List.of(dam)));
    }

    @Test
    void aReservoirKeepsWhatItCanForThePeakAndTheEnd() {
        // Of the first hour's 80 MWh, 30 are stored, 40 made and 10 spilled. 5 must be left.
        Hydro dam = Hydro.ofInflow("dam", 40, new double[] {80, 0}, new Hydro.Reservoir(30, 0, 5));
        costs(
                10 * 10 + (100 * 10 + 25 * 30),
                demand(50, 150).units(List.of(CHEAP, DEAR)).hydro(List.of(dam)));
    }

    @Test
    void storageHoldsTheReserveThatItsChargeCouldDeliver() {
        // 40 MWh deliver 16 MW for two hours. The other 14 MW fall short, as the unit has no room.
        Storage battery = new Storage("battery", 50, 50, 100, 1, 0.8, 40, 40, 40).holdingReserve(2);
        costs(
                100 * 10 + 14 * 400,
                demand(100).units(List.of(CHEAP)).storage(List.of(battery)).reserve(new double[] {30}, 400));
    }

    @Test
    void aFullLineMakesADamSpendItsWaterOffThePeak() {
        // Only 20 of its 35 MWh can reach the peak.
        Hydro dam = Hydro.ofBudgets("dam", 40, List.of(new Hydro.Budget(2, 35))).atBus("far");
        costs(35 * 10 + (100 * 10 + 30 * 30), behindALine(50, 150).hydro(List.of(dam)));
    }

    @Test
    void storageBehindAFullLineHoldsReserveWithTheChargeThatItCannotSend() {
        // It sends 20 of its 30 MWh. The rest back 10 MW of reserve, the dear unit holds 70, and 5 fall short.
        Storage battery = new Storage("battery", 50, 50, 100, 1, 1, 30, 0, 100)
                .holdingReserve(1)
                .atBus("far");
        costs(
                100 * 10 + 30 * 30 + 5 * 400,
                behindALine(150).storage(List.of(battery)).reserve(new double[] {85}, 400));
    }

    @Test
    void aUnitThatALineCannotTakePaysToStop() {
        Unit far = unit("far", 25, 100, 1)
                .shutdownCost(700)
                .initialState(new InitialState.On(5, 25))
                .bus("far")
                .build();
        costs(700 + 50 * 10, behindALine(50).units(List.of(inTown(CHEAP), far)));
    }

    @Test
    void aMustRunUnitDisplacesACheaperOne() {
        costs(
                40 * 10 + 20 * 30,
                demand(60)
                        .units(List.of(
                                CHEAP, unit("held", 20, 50, 30).mustRun(true).build())));
    }

    @Test
    void anOutageTripsAUnitWhichThenServesItsDownTime() {
        Unit slow = unit("slow", 0, 100, 10)
                .rampDownMwPerHour(10)
                .minUpHours(5)
                .minDownHours(2)
                .initialState(new InitialState.On(1, 100))
                .build();
        costs(
                2 * 100 * 10 + 2 * 100 * 30,
                demand(100, 100, 100, 100).units(List.of(slow, DEAR)).limit("slow", 1, 2, 0));
    }

    @Test
    void aDerateLeavesTheRestToADearerUnit() {
        costs(60 * 10 + 40 * 30, demand(100).units(List.of(CHEAP, DEAR)).limit("cheap", 0, 1, 60));
    }

    @Test
    void aFuelPriceSpikeTurnsTheMeritOrder() {
        costs(100 * 10 + 100 * 30, demand(100, 100).units(List.of(CHEAP, DEAR)).fuelPrices("cheap", new double[] {1, 5
        }));
    }

    @Test
    void aUnitStopsRisingWhereItsCurveTurnsDearer() {
        Unit bent =
                CHEAP.toBuilder().fuelCurve(FuelCurve.line(10, 0).then(50, 40)).build();
        costs(50 * 10 + 30 * 30, demand(80).units(List.of(bent, DEAR)))
                .forEach(solution -> assertEquals(30, price(solution), 1e-6));
    }

    @Test
    void aStartPaysTheTierOfItsHoursOff() {
        List<Unit> boiler = List.of(unit("boiler", 10, 100, 10)
                .hotStart(100, Emissions.NONE)
                .coldStart(2, 1)
                .coldStart(4, 4)
                .initialState(new InitialState.Off(1))
                .build());
        costs(100 + 500, demand(50).units(boiler));
        costs(200 + 500, demand(0, 0, 50).units(boiler));
        costs(500 + 500, demand(0, 0, 0, 50).units(boiler));
    }

    @Test
    void startupAndShutdownLimitsHoldTheFirstAndLastHours() {
        Unit limited = unit("limited", 10, 100, 10)
                .startupLimitMw(40)
                .shutdownLimitMw(30)
                .initialState(new InitialState.Off(5))
                .build();
        costs((40 + 100 + 30) * 10 + (60 + 70) * 30, demand(100, 100, 100, 0).units(List.of(limited, DEAR)));
    }

    @Test
    void reserveReachesNoFurtherThanTheRamp() {
        Unit slow = CHEAP.toBuilder()
                .rampUpMwPerHour(20)
                .initialState(new InitialState.On(5, 50))
                .build();
        for (Solution solution :
                costs(60 * 10 + 20 * 100, demand(60).units(List.of(slow)).reserve(new double[] {30}, 100))) {
            assertEquals(100, solution.prices().orElseThrow().reservePerMwh().get(0), 1e-6);
            assertEquals(10 + 100, price(solution), 1e-6);
        }
    }

    @Test
    void theHigherBidIsCurtailedFirstAndSetsThePrice() {
        Case.Builder sunny = demand(100).units(List.of(CHEAP)).renewable(new Renewable("solar", new double[] {60}, -5));
        costs(40 * 5, sunny.wind(new double[] {80}, -26)).forEach(solution -> assertEquals(-5, price(solution), 1e-6));
        costs(60 * 5 + 30 * 26, sunny.wind(new double[] {130}, -26))
                .forEach(solution -> assertEquals(-26, price(solution), 1e-6));
    }

    @Test
    void aBatteryMovesCheapEnergyLessItsLoss() {
        Storage battery = new Storage("battery", 40, 40, 100, 0.9, 1, 0, 0, 100);
        costs(
                (90 + 100) * 10 + (50 - 36) * 30,
                demand(50, 150).units(List.of(CHEAP, DEAR)).storage(List.of(battery)));
    }

    @Test
    void aFullBatteryCannotBurnWindByChargingAndDischargingAtOnce() {
        Storage full = new Storage("battery", 40, 40, 10, 0.5, 1, 10, 0, 10);
        costs(
                40 * 100,
                demand(10).units(List.of(CHEAP)).wind(new double[] {50}, -100).storage(List.of(full)));
    }

    @Test
    void aCapCountsTheStartAndIsPricedAtTheCostOfSwitching() {
        Unit coal = CHEAP.toBuilder()
                .emissionsPerMmbtu(new Emissions(0.1, 0, 0))
                .hotStart(0, new Emissions(10, 0, 0))
                .initialState(new InitialState.Off(9))
                .build();
        for (Solution solution :
                costs(50 * 10 + 50 * 30, demand(100).units(List.of(coal, DEAR)).emissionCap(Pollutant.CO2, 60))) {
            assertEquals(30 - 10, solution.prices().orElseThrow().capPerMass().co2Ton(), 1e-6);
        }
    }

    @Test
    void spillSetsANegativePriceAndTheUnitIsMadeWhole() {
        Case.Builder problem = demand(30)
                .units(List.of(unit("held", 50, 100, 10).mustRun(true).build()))
                .spillPrice(7);
        for (Solution solution : costs(50 * 10 + 20 * 7, problem)) {
            Settlement held = Settlement.of(
                            problem.build(),
                            solution.schedule(),
                            solution.prices().orElseThrow())
                    .get(0);
            assertEquals(50 * -7, held.revenue(), 1e-6);
            assertEquals(500 + 350, held.makeWholePayment(), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCapThatCannotBeMetIsNamed(Route route) {
        Unit coal = unit("coal", 50, 100, 10)
                .emissionsPerMmbtu(new Emissions(0, 1, 0))
                .mustRun(true)
                .build();
        Outcome outcome = route.solve(
                demand(60).units(List.of(coal)).emissionCap(Pollutant.SO2, 100).build());
        String explanation = assertInstanceOf(Outcome.Infeasible.class, outcome).explanation();
        assertTrue(explanation.contains("SO2") && explanation.contains("coal"), explanation);
    }

    /** Asserts the optimum by every route. */
    private static List<Solution> costs(double expected, Case.Builder problem) {
        List<Solution> solutions = new ArrayList<>();
        for (Route route : Route.values()) {
            Solution solution = route.solve(problem.build()).orElseThrow();
            assertEquals(expected, solution.totals().objective(), 1e-3, route.name());
            solutions.add(solution);
        }
        return solutions;
    }

    /** A town with both units and all demand, and a far bus from which 20 MW can reach it. */
    private static Case.Builder behindALine(double... mw) {
        Network network = Network.of(
                List.of(new Bus("town"), new Bus("far")),
                List.of(new Line("line", "far", "town", 0.1, FlowLimit.of(20))),
                List.of(),
                List.of());
        return demand(mw).network(network, Map.of("town", mw)).units(List.of(inTown(CHEAP), inTown(DEAR)));
    }

    private static Unit inTown(Unit unit) {
        return unit.toBuilder().bus("town").build();
    }

    private static double price(Solution solution) {
        return solution.prices().orElseThrow().energyPerMwh().get(0);
    }

    private static Case.Builder demand(double... mw) {
        return Case.builder(RandomCase.START, mw);
    }

    private static Unit.Builder unit(String id, double minMw, double maxMw, double perMwh) {
        return Unit.builder(id, "gas")
                .minMw(minMw)
                .maxMw(maxMw)
                .fuelCurve(FuelCurve.line(perMwh, 0))
                .fuelPricePerMmbtu(1);
    }
}
