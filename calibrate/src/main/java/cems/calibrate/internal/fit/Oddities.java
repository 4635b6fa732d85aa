package cems.calibrate.internal.fit;

import cems.calibrate.Warning;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.TurbineAlone;
import cems.ingest.Attribute;
import cems.ingest.Fuel;
import cems.ingest.Measure;
import cems.ingest.MonitoredUnit;
import cems.ingest.UnitHistory;
import cems.ingest.UnitType;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.Locale;

/** Warns of units whose records mean something other than one generator's fuel and output. */
final class Oddities {
    /** A steam turbine adds about half again to its gas turbines' output. */
    private static final double STEAM_SCALE = 1.5;

    private static final double BEST_CYCLE_MMBTU_PER_MWH = 7;
    private static final double LEAST_LIKELY_MMBTU_PER_MWH = 5.5;
    private static final double MOST_LIKELY_MMBTU_PER_MWH = 20;

    private final UnitHistory history;
    private final Records records;
    private final Draft draft;
    private final MonitoredUnit unit;

    Oddities(UnitHistory history, Records records, Draft draft) {
        this.history = history;
        this.records = records;
        this.draft = draft;
        this.unit = draft.unit();
    }

    static boolean reportsSteam(UnitHistory history) {
        for (double load : history.values(Measure.STEAM_LOAD_KLB_PER_H)) {
            if (load > 0) {
                return true;
            }
        }
        return false;
    }

    /** Adds the warnings, and returns the factor on output that adds a missing steam turbine, or 1. */
    double inspect(OutputRange range, boolean addSteam) {
        attributes();
        reporting();
        double heatRate = heatRateNearFullLoad(range);
        if (heatRate < LEAST_LIKELY_MMBTU_PER_MWH || heatRate > MOST_LIKELY_MMBTU_PER_MWH) {
            draft.warn(
                    Warning.Kind.ODD_HEAT_RATE,
                    "It reports " + Digits.text(heatRate)
                            + " MMBtu/MWh near full load. Its fuel and its output may not belong to the same machine.");
        }
        boolean cogeneration =
                unit.text(Attribute.SOURCE_CATEGORY).toLowerCase(Locale.ROOT).contains("cogen");
        if (cogeneration || reportsSteam(history)) {
            draft.warn(
                    Warning.Kind.COGENERATION,
                    (cogeneration ? "EPA lists it as cogeneration" : "It reports steam load too")
                            + ". Some of its fuel makes heat, and it may run whatever power costs.");
        }
        return unit.type() == UnitType.COMBINED_CYCLE && heatRate > TurbineAlone.MMBTU_PER_MWH
                ? missingSteam(heatRate, addSteam)
                : 1;
    }

    private double missingSteam(double heatRate, boolean addSteam) {
        double scale = Math.min(STEAM_SCALE, heatRate / BEST_CYCLE_MMBTU_PER_MWH);
        draft.warn(
                Warning.Kind.MISSING_STEAM_TURBINE,
                "At " + Digits.text(heatRate)
                        + " MMBtu/MWh near full load, this combined cycle seems to leave out its steam turbine. "
                        + (addSteam ? "Its output is multiplied by " : "--add-steam multiplies its output by ")
                        + Digits.text(scale) + ".");
        return addSteam ? scale : 1;
    }

    private void attributes() {
        if (unit.fuel() == Fuel.UNKNOWN || unit.type() == UnitType.UNKNOWN) {
            draft.warn(
                    Warning.Kind.UNKNOWN_ATTRIBUTES,
                    "No file names its "
                            + (unit.fuel() == Fuel.UNKNOWN
                                    ? "fuel, which its CO2 suggests is "
                                            + draft.fuel().label()
                                    : "type")
                            + ". Ingest EPA's facility file.");
        }
        for (String stack : unit.stacks()) {
            if (stack.startsWith("CS") || stack.startsWith("CP")) {
                draft.warn(
                        Warning.Kind.SHARED_STACK,
                        "It is monitored at the common " + (stack.startsWith("CS") ? "stack " : "pipe ") + stack
                                + ", so its fuel and emissions may be shares of a total.");
            }
        }
    }

    private void reporting() {
        if (2 * records.lowMassEmitterHours() > records.firedHours()) {
            draft.warn(
                    Warning.Kind.UNMEASURED_FUEL,
                    "It reports as a low mass emitter, so its fuel and emissions are estimates, not hourly measurements.");
        }
        LocalDateTime last = history.time(history.hours() - 1);
        boolean endsWithSeason = last.getMonth() == Month.SEPTEMBER && last.getDayOfMonth() == 30;
        Month first = records.start().getMonth();
        if (endsWithSeason
                && (first == Month.APRIL || first == Month.MAY)
                && records.start().getDayOfMonth() == 1) {
            draft.warn(
                    Warning.Kind.SEASONAL_REPORTER,
                    "Its records cover the ozone season only. Other months are unknown, not off.");
        }
    }

    private double heatRateNearFullLoad(OutputRange range) {
        double mmbtu = 0;
        double mwh = 0;
        for (int hour = 0; hour < records.size(); hour++) {
            if (records.mw(hour) >= 0.8 * range.maxMw() && records.heat(hour) > 0 && !records.heatSubstituted(hour)) {
                mmbtu += records.heat(hour);
                mwh += records.mwh(hour);
            }
        }
        return mmbtu / mwh;
    }
}
