package cems.calibrate.internal.fit;

import cems.calibrate.Warning;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Screening;

/** Warns of each kind of hour that screening changed, so that none is changed silently. */
final class Mendings {
    private Mendings() {}

    static void report(Screening screening, Draft draft) {
        Records records = screening.records();
        if (!screening.wrongLoads().isEmpty()) {
            draft.warn(
                    Warning.Kind.IMPOSSIBLE_LOAD,
                    "In " + Digits.hours(screening.wrongLoads(), records.start())
                            + " the load is far above what the unit's fuel can make, as kW would be. It counts as blank.");
        }
        if (!records.tooLittleHeat().isEmpty()) {
            draft.warn(
                    Warning.Kind.IMPOSSIBLE_FUEL,
                    "In " + Digits.hours(records.tooLittleHeat(), records.start())
                            + " the heat input is less than the energy of the output. It counts as a substitute, and"
                            + " sets neither the fuel line nor a start's fuel.");
        }
        if (!screening.dropouts().isEmpty()) {
            draft.warn(
                    Warning.Kind.DROPOUTS,
                    "In " + Digits.hours(screening.dropouts(), records.start())
                            + " it is reported as off between two full hours at load. That counts as a hole in the"
                            + " records, not as a stop and a start.");
        }
        if (!screening.steamRestored().isEmpty()) {
            draft.warn(
                    Warning.Kind.PART_TIME_STEAM_TURBINE,
                    "In " + Digits.hours(screening.steamRestored(), records.start())
                            + " its output seems to lack the steam turbine's, which was added before fitting.");
        }
        if (records.overruledFlags() > 0) {
            draft.warn(
                    Warning.Kind.MOSTLY_SUBSTITUTED,
                    Digits.percent(records.overruledFlags() / (double) records.firedHours())
                            + " of its hours are flagged as partly substituted, or have a substituted mass. That may"
                            + " be for want of a fuel sample, so their heat input is fitted like the rest.");
        }
    }
}
