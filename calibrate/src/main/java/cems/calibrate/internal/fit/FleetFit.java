package cems.calibrate.internal.fit;

import cems.calibrate.CalibrationOptions;
import cems.calibrate.Exclusion;
import cems.calibrate.FleetCalibration;
import cems.calibrate.LabelledHours;
import cems.calibrate.internal.estimate.Digits;
import cems.calibrate.internal.estimate.Draft;
import cems.calibrate.internal.estimate.Estimator;
import cems.calibrate.internal.estimate.FuelFactors;
import cems.calibrate.internal.estimate.Peers;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Timeline;
import cems.ingest.DateRange;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitHistory;
import cems.ingest.UnitType;
import cems.ingest.internal.output.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Calibrates in two rounds: each unit from its own hours, in parallel, and then the gaps from its peers. */
public final class FleetFit {
    /** About 100 MB of hours stay in memory for the reports. The rest are read again when they are asked for. */
    private static final long MOST_HOURS_KEPT = 3_600_000;

    private final Store store;
    private final DateRange period;
    private final CalibrationOptions options;
    private final List<Estimator> estimators;
    private final AtomicLong hoursKept = new AtomicLong();

    /** Prepares a fit on these days. */
    public FleetFit(Store store, DateRange period, CalibrationOptions options) {
        this.store = store;
        this.period = period;
        this.options = options;
        this.estimators = Estimator.all(options);
    }

    /** Every unit ends up calibrated or excluded. */
    public FleetCalibration run(List<MonitoredUnit> units) {
        List<UnitFit.Fitted> fitted = new ArrayList<>();
        List<Exclusion> excluded = new ArrayList<>();
        for (UnitFit fit : Threads.compute(units, options.threads(), this::fit)) {
            if (fit instanceof UnitFit.Fitted unit) {
                fitted.add(unit);
            } else if (fit instanceof UnitFit.Excluded unit) {
                excluded.add(unit.exclusion());
            }
        }
        Peers peers = new Peers(fitted.stream().map(UnitFit.Fitted::draft).toList());
        for (Estimator estimator : estimators) {
            fitted.forEach(unit -> estimator.complete(unit.draft(), peers));
        }
        return new FleetCalibration(fitted.stream().map(CalibratedUnit::of).toList(), excluded);
    }

    private UnitFit fit(MonitoredUnit unit) {
        UnitHistory history = store.history(unit.id(), period);
        Records records = new Records(history);
        double grossMwh = records.totalMwh();
        double co2Ton = records.totalCo2();
        Optional<OutputRange> grossRange =
                unit.type() == UnitType.COMBINED_CYCLE && options.rules() == CalibrationOptions.Rules.ROBUST
                        ? OutputRange.ofCombinedCycle(records)
                        : OutputRange.of(records);
        if (grossRange.isEmpty()) {
            return new UnitFit.Excluded(new Exclusion(
                    unit.id(), unit.facilityName(), reason(history, records, grossMwh), grossMwh, co2Ton));
        }
        FuelMix mix = FuelMix.of(records);
        Draft draft = new Draft(unit, mix.mainFuel(unit.fuel()));
        mix.inspect(draft);
        double steamScale = new Oddities(history, records, draft).inspect(grossRange.get(), options.addSteam());
        double scale = Digits.round(steamScale * (options.net() ? FuelFactors.netPerGross(draft.fuel()) : 1), 4);
        OutputRange range = grossRange.get().times(scale);
        Timeline timeline = label(records, scale, range);
        estimators.forEach(estimator -> estimator.fit(timeline, draft));
        Supplier<LabelledHours> hours = hoursKept.addAndGet(records.size()) <= MOST_HOURS_KEPT
                ? () -> timeline
                : () -> label(new Records(store.history(unit.id(), period)), scale, range);
        return new UnitFit.Fitted(draft, timeline.starts(), hours, scale, grossMwh, co2Ton);
    }

    private static Timeline label(Records records, double scale, OutputRange scaledRange) {
        if (scale != 1) {
            records.scaleOutput(scale);
        }
        return new Timeline(records, scaledRange);
    }

    private static Exclusion.Reason reason(UnitHistory history, Records records, double grossMwh) {
        boolean heat = records.totalHeat() > 0;
        if (grossMwh > 0) {
            return heat ? Exclusion.Reason.TOO_FEW_HOURS : Exclusion.Reason.NO_HEAT_INPUT;
        } else if (records.firedHours() == 0) {
            return heat ? Exclusion.Reason.NO_OPERATING_TIME : Exclusion.Reason.NEVER_RAN;
        }
        return Oddities.reportsSteam(history) ? Exclusion.Reason.STEAM_ONLY : Exclusion.Reason.NO_OUTPUT;
    }
}
