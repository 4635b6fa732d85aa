package cems.calibrate;

import cems.calibrate.internal.fit.FleetFit;
import cems.calibrate.internal.fit.Replay;
import cems.calibrate.internal.fit.UnknownUnit;
import cems.ingest.DateRange;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import java.time.LocalDate;
import java.util.List;

/**
 * Turns the histories in a store into a fleet. Keep the store open while you use the result's hours.
 *
 * <pre>{@code
 * try (Store store = Store.open(folder)) {
 *     FleetCalibration texas = new Calibrator(store).calibrate(UnitFilter.ALL.withStates(List.of("TX")));
 *     CalibrationFiles.write(out, texas);
 * }
 * }</pre>
 */
public final class Calibrator {
    private final Store store;
    private final CalibrationOptions options;

    /** With the default options. */
    public Calibrator(Store store) {
        this(store, CalibrationOptions.DEFAULT);
    }

    /** With these options. */
    public Calibrator(Store store, CalibrationOptions options) {
        this.store = store;
        this.options = options;
    }

    /** Calibrates every unit of the filter. Those with thin data borrow from the others. */
    public FleetCalibration calibrate(UnitFilter filter) {
        return new FleetFit(store, filter.period(), options).run(store.units(filter));
    }

    /**
     * Calibrates one unit and reads no other, so built-in defaults stand where a fleet would lend.
     *
     * @return a fleet of that one unit, calibrated or excluded
     * @throws cems.ingest.BadInputException with the nearest ids and plant names, if the store has no such unit in the period
     */
    public FleetCalibration calibrate(String unitId, DateRange period) {
        MonitoredUnit unit = store.unit(unitId, period).orElseThrow(() -> UnknownUnit.problem(unitId, store));
        return new FleetFit(store, period, options).run(List.of(unit));
    }

    /** Replays the load of the filter's units through a fleet's parameters. Give it days that the fleet has not seen. */
    public FleetScore score(FleetCalibration fleet, UnitFilter filter) {
        return Replay.score(fleet, store, filter, options.threads());
    }

    /** Fits on the filter's days before this one, by these options and by the paper's rules, and scores on the rest. */
    public Holdout holdout(UnitFilter filter, LocalDate firstUnseen) {
        return Holdout.run(store, filter, options, firstUnseen);
    }
}
