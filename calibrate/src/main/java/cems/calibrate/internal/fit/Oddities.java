package cems.calibrate.internal.fit;

import cems.calibrate.Warning;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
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

    /** Adds the warnings, and returns the reported heat rate near full load. */
    double inspect(OutputRange range) {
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
        return heatRate;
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
                break;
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
