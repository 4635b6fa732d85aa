package cems.calibrate.internal.fit;

import cems.calibrate.Exclusion;
import cems.calibrate.OutputBasis;
import cems.calibrate.Start;
import cems.calibrate.internal.audit.RecordsAudit;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.hours.Timeline;
import java.util.List;
import java.util.function.Supplier;

/** What the first round makes of a unit. */
sealed interface UnitFit {
    /** It has a draft, which may still have gaps. */
    record Fitted(
            Draft draft,
            List<Start> starts,
            Supplier<Timeline> hours,
            RecordsAudit totals,
            OutputBasis basis,
            double grossMwh,
            double co2Ton)
            implements UnitFit {}

    /** It cannot be fitted. */
    record Excluded(Exclusion exclusion) implements UnitFit {}
}
