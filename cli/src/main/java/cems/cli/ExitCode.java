package cems.cli;

/** What the process returns. Scripts rely on these values. */
public final class ExitCode {
    /** Done. A schedule found before the time limit counts. */
    public static final int DONE = 0;

    /** Infeasible, no schedule found, a failed check, or a failure that is not the input's fault. */
    public static final int FAILED = 1;

    /** Bad usage or bad input. */
    public static final int BAD_INPUT = 2;

    private ExitCode() {}
}
