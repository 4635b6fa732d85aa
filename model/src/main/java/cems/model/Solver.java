package cems.model;

import cems.model.internal.highs.Highs;
import cems.model.internal.search.Effort;
import cems.model.internal.solve.Engine;

/** Schedules a fleet. Solves may run side by side. */
public final class Solver {
    private Solver() {}

    /** Solves to a proven gap of 0.1%. */
    public static Outcome solve(Case problem) {
        return solve(problem, SolveOptions.defaults());
    }

    /**
     * Solves a case. A schedule comes back only after the {@link Checker} has passed it.
     *
     * @throws IllegalArgumentException if the literal method cannot state the case, or a start has another shape
     * @throws IllegalStateException if HiGHS cannot be loaded, or its answers do not pass the checker
     */
    public static Outcome solve(Case problem, SolveOptions options) {
        return Engine.solve(problem, options, Effort.FULL);
    }

    /** The version of the HiGHS library in use, which this loads. */
    public static String highsVersion() {
        return Highs.version();
    }
}
