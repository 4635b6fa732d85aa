package cems.model;

import cems.model.internal.solve.Engine;
import java.time.Duration;

/** The ways to an optimum that hold every feature. {@code auto} hands tiny cases to the MILP, so decomposition is forced too. */
enum Route {
    MILP,
    AUTO,
    DECOMPOSITION;

    /** The time limit only turns a search that would never end into a failure. */
    static final SolveOptions EXACT =
            SolveOptions.defaults().withGap(1e-9).withThreads(1).withTimeLimit(Duration.ofSeconds(60));

    Outcome solve(Case problem) {
        return switch (this) {
            case MILP -> Solver.solve(problem, EXACT.withMethod(Method.MILP));
            case AUTO -> Solver.solve(problem, EXACT);
            case DECOMPOSITION -> Engine.decompose(problem, EXACT);
        };
    }
}
