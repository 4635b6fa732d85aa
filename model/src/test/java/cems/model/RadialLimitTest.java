package cems.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cems.model.internal.decompose.DualFunction;
import cems.model.internal.solve.Engine;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plant of 1,000 MW behind two lines in a row, of which the narrower carries 300 MW. */
class RadialLimitTest {
    /**
     * The plant costs $2,000 an hour and $10 a MWh, and the town's other supply $30. The yard takes 20 MW and the town 800.
     * At 320 MW the hour costs 5,200 + 500 x 30. At an overflow price of $5 it costs 2,000 + 820 x 10 + 500 x 5.
     */
    @ParameterizedTest
    @CsvSource({"Infinity, 20200", "5000, 20200", "5, 12700"})
    void theRelaxationPaysAllOfThePlantsFixedCost(double overflowPrice, double optimum) {
        FlowLimit limit = FlowLimit.of(900, 300);
        Network network = Network.of(
                List.of(new Bus("town"), new Bus("yard"), new Bus("plant"), new Bus("ring")),
                List.of(
                        new Line("out", "town", "yard", 0.1, 0, limit, limit, overflowPrice),
                        new Line("a", "town", "ring", 0.1, FlowLimit.NONE),
                        new Line("b", "town", "ring", 0.1, FlowLimit.NONE),
                        new Line("step-up", "plant", "yard", 0.1, FlowLimit.of(820))),
                List.of(),
                List.of());
        Case problem = Case.builder(RandomCase.START, new double[1])
                .network(network, Map.of("town", new double[] {800}, "yard", new double[] {20}))
                .units(List.of(unit("plant", FuelCurve.line(10, 2000)), unit("town", FuelCurve.line(30, 0))))
                .build();
        Solution solution = Route.MILP.solve(problem).orElseThrow();
        assertEquals(optimum, solution.totals().objective(), 1e-6);
        assertEquals(optimum, Engine.relax(problem, Route.EXACT).orElseThrow().bound(), 1);
        // The dispatch's shadow price of the line must not be counted as well as the overflow.
        assertEquals(
                optimum,
                Math.max(optimum, DualFunction.at(problem, solution.prices().orElseThrow())),
                1e-6);
    }

    private static Unit unit(String bus, FuelCurve curve) {
        return Unit.builder(bus, "gas")
                .bus(bus)
                .minMw(0)
                .maxMw(1000)
                .fuelCurve(curve)
                .fuelPricePerMmbtu(1)
                .build();
    }
}
