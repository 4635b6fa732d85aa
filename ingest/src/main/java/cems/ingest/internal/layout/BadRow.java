package cems.ingest.internal.layout;

import cems.ingest.BadInputException;
import cems.ingest.Rejection;
import java.util.function.Supplier;

/** A row that cannot be stored, and the reason under which the account counts it. */
public final class BadRow extends Exception {
    private final Rejection reason;
    private final BadInputException problem;

    public BadRow(Rejection reason, BadInputException problem) {
        super(problem.getMessage(), problem, false, false);
        this.reason = reason;
        this.problem = problem;
    }

    /** Reads some of a row's cells. If they are bad, it is for this reason. */
    static <T> T unless(Rejection reason, Supplier<T> reading) throws BadRow {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadRow(reason, e);
        }
    }

    public Rejection reason() {
        return reason;
    }

    public BadInputException problem() {
        return problem;
    }
}
