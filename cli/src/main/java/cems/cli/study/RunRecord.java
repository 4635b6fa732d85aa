package cems.cli.study;

import cems.cli.sweep.Curve;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run's result with what made it, as it is stored. A later release may add to this format, but must read it.
 *
 * @param windows the rows of {@code windows.csv}
 * @param notices what reading the inputs warned of
 */
record RunRecord(
        int formatVersion,
        Run run,
        Status status,
        Curve curve,
        List<Map<String, @Nullable Object>> windows,
        List<String> notices) {
    static final int FORMAT = 1;

    enum Status {
        DONE,
        INFEASIBLE,
        BAD_INPUT,
        FAILED
    }

    static RunRecord failed(Run run, Status status, String reason) {
        Curve curve = Curve.failed(run.settings(), run.flags().source(), reason);
        return new RunRecord(FORMAT, run, status, curve, List.of(), List.of());
    }
}
