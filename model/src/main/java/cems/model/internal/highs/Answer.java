package cems.model.internal.highs;

import java.util.Optional;

/**
 * What HiGHS found.
 *
 * @param values by column, if there is a feasible solution
 * @param duals by row, for an LP solved to its optimum; empty otherwise
 * @param bound a proven lower bound on the model's objective
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Answer(Status status, Optional<double[]> values, double[] duals, double bound) {
    /** Why HiGHS ended. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        /** A limit, an interrupt or numerical trouble came first. */
        UNFINISHED
    }

    static Answer without(Status status) {
        return new Answer(status, Optional.empty(), new double[0], Double.NEGATIVE_INFINITY);
    }
}
