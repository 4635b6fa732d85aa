package cems.model.internal.decompose;

import static org.junit.jupiter.api.Assertions.assertTrue;

import cems.model.Case;
import cems.model.Method;
import cems.model.SolveOptions;
import cems.model.Solver;
import cems.model.internal.instance.Instance;
import cems.model.internal.search.Search;
import cems.model.internal.solve.SyntheticFleet;
import org.junit.jupiter.api.Test;

class CommitmentBranchingTest {
    private static final SolveOptions EXACT =
            SolveOptions.defaults().withGap(1e-9).withThreads(1);

    @Test
    void raisesTheBoundTowardsTheOptimumAndNeverPastIt() {
        double open = 0;
        double closed = 0;
        for (int seed = 0; seed < 6; seed++) {
            Case problem =
                    SyntheticFleet.onATriangle(SyntheticFleet.of(seed, 6, 4).build());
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
}
