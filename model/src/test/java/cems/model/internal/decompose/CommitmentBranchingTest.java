package cems.model.internal.decompose;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Bus;
import cems.model.Case;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Method;
import cems.model.Network;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.internal.instance.Instance;
import cems.model.internal.search.Search;
import cems.model.internal.solve.SyntheticFleet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CommitmentBranchingTest {
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withGap(1e-9).withThreads(1);

    @Test
    void raisesTheBoundTowardsTheOptimumAndNeverPastIt() {
        double open = 0;
        double closed = 0;
        for (int seed = 0; seed < 6; seed++) {
            Case problem = onATriangle(SyntheticFleet.of(seed, 6, 4).build());
            double optimum = Solver.solve(problem, EXACT.withMethod(Method.MILP))
                    .orElseThrow()
                    .totals()
                    .objective();
            Search search = new Search(new Instance(problem), EXACT, System.nanoTime());
            Decomposition steps = new Decomposition(search, SolverThreads.ALONE);
            steps.relax();
            steps.diveHastily();
            double root = search.bound();

            steps.branchOnCommitments();

            assertTrue(search.bound() <= optimum + 0.01, "seed " + seed);
            open += optimum - root;
            closed += search.bound() - root;
        }
        assertTrue(open > 100 && closed > open / 2, "closed " + closed + " of " + open);
    }

    /** All demand is at one corner, and the wind at another. */
    private static Case onATriangle(Case plain) {
        List<Bus> buses = List.of(new Bus("0"), new Bus("1"), new Bus("2"));
        List<Line> lines = IntStream.range(0, 3)
                .mapToObj(i -> new Line("l" + i, "" + i, "" + (i + 1) % 3, 0.1, FlowLimit.of(0.6 * plain.demandMw(0))))
                .toList();
        double[] demand =
                IntStream.range(0, plain.hours()).mapToDouble(plain::demandMw).toArray();
        return plain.toBuilder()
                .network(Network.of(buses, lines, List.of(), List.of()).withAllOutages(), Map.of("0", demand))
                .units(IntStream.range(0, plain.units().size())
                        .mapToObj(g ->
                                plain.units().get(g).toBuilder().bus("" + g % 3).build())
                        .toList())
                .renewables(List.of(plain.renewables().get(0).atBus("1")))
                .build();
    }
}
