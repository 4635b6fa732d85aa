package cems.calibrate.internal.estimate;

import cems.calibrate.Parameter;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Timeline;
import java.util.BitSet;

/** QMIN and QMAX, which are the range that the labels rest on. */
final class RunningLimits implements Estimator {
    @Override
    public void fit(Timeline timeline, Draft draft) {
        OutputRange range = timeline.range();
        draft.fitted(Parameter.QMIN, range.minMw(), range.hours());
        draft.fitted(Parameter.QMAX, range.maxMw(), range.hours());
        if (range.clusterHours() >= Math.max(10, range.hours() / 200)) {
            draft.warn(
                    Warning.Kind.LOW_LOAD_CLUSTER,
                    range.clusterHours() + " hours held near " + Digits.text(range.clusterMw())
                            + " MW, at a far worse heat rate, are left out of QMIN and the fuel line.");
        }
        BitSet alone = range.turbineAlone();
        if (!alone.isEmpty()) {
            draft.warn(
                    Warning.Kind.PART_TIME_STEAM_TURBINE,
                    "In " + Digits.hours(alone, timeline.start())
                            + " the gas turbine seems to run without the steam turbine. They are labelled partial, and"
                            + " are left out of the fuel line.");
        }
    }
}
