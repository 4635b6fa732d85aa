package cems.study.internal.runs;

import cems.model.Renewable;
import cems.study.internal.settings.SweepKeys;
import cems.study.internal.sweep.Curve;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run's result with what made it, as it is stored. A later release may add to this format, but must read it.
 *
 * @param windows the rows of {@code windows.csv}
 * @param notices what reading the inputs warned of
 */
public record RunRecord(
        int formatVersion,
        StudyRun run,
        Status status,
        Curve curve,
        List<Map<String, @Nullable Object>> windows,
        List<String> notices) {
    static final int FORMAT = 2;

    /** How a run ended. */
    public enum Status {
        DONE,
        INFEASIBLE,
        BAD_INPUT,
        FAILED
    }

    /** This as the result of the same run, asked for again. Its finding says so if another release made it. */
    RunRecord answering(StudyRun asked) {
        return with(
                asked,
                run.cemsVersion().equals(asked.cemsVersion())
                        ? curve
                        : curve.withStanding("It holds runs that cems " + run.cemsVersion() + " solved."));
    }

    RunRecord with(StudyRun same, Curve other) {
        return new RunRecord(formatVersion, same, status, other, windows, notices);
    }

    static RunRecord failed(StudyRun run, Status status, String reason) {
        Curve curve = Curve.failed(
                run.settings(), SweepKeys.BID_SOURCE.find(run.flags()).orElse(Renewable.WIND), reason);
        return new RunRecord(FORMAT, run, status, curve, List.of(), List.of());
    }
}
