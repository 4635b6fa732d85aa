package cems.calibrate.internal.fit;

import cems.calibrate.FleetCalibration;
import cems.calibrate.FleetScore;
import cems.calibrate.UnitCalibration;
import cems.calibrate.internal.hours.Firing;
import cems.calibrate.internal.hours.OutputRange;
import cems.calibrate.internal.hours.Records;
import cems.calibrate.internal.hours.Screening;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.UnitHistory;
import cems.ingest.internal.output.Threads;
import cems.model.StartTier;
import cems.model.Unit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Feeds recorded load through a fleet's parameters, and compares the fuel with what the monitors recorded. */
public final class Replay {
    private static final double PLACEHOLDER_MW = 2;

    private double dailyMiss;
    private double mmbtu;
    private double startMiss;
    private double startMmbtu;
    private double coveredMwh;
    private double mwh;

    private Replay() {}

    /** Errors are over the units that the fleet and the filter share. */
    public static FleetScore score(FleetCalibration fleet, Store store, UnitFilter filter, int threads) {
        Map<String, UnitCalibration> byId = new HashMap<>();
        fleet.units().forEach(unit -> byId.put(unit.unit().id(), unit));
        List<Replay> units = Threads.compute(
                store.units(filter),
                threads,
                unit -> of(store.history(unit.id(), filter.period()), byId.get(unit.id())));
        return new FleetScore(
                ratio(units, unit -> unit.dailyMiss, unit -> unit.mmbtu),
                ratio(units, unit -> unit.startMiss, unit -> unit.startMmbtu),
                ratio(units, unit -> unit.coveredMwh, unit -> unit.mwh));
    }

    private static double ratio(List<Replay> units, ToDoubleFunction<Replay> part, ToDoubleFunction<Replay> whole) {
        return units.stream().mapToDouble(part).sum()
                / units.stream().mapToDouble(whole).sum();
    }

    private static Replay of(UnitHistory history, @Nullable UnitCalibration calibration) {
        Records records = new Records(history);
        Replay replay = new Replay();
        replay.mwh = records.totalMwh();
        if (calibration != null) {
            replay.coveredMwh = replay.mwh;
            replay.mmbtu = records.totalHeat();
            // A gross fleet is scored on the records as they stand. A ratio holds only on its own basis.
            if (calibration.outputScale() != 1) {
                records = Screening.onBasisOf(calibration.unit(), calibration.outputScale(), history);
            }
            replay.compare(records, replay.predict(records, calibration));
        }
        return replay;
    }

    private double[] predict(Records records, UnitCalibration calibration) {
        Unit unit = calibration.unit();
        double[] fuel = new double[records.size()];
        for (int hour = 0; hour < fuel.length; hour++) {
            if (records.fired(hour) && records.mw(hour) > PLACEHOLDER_MW) {
                fuel[hour] = records.operatingTime(hour) * unit.fuelCurve().mmbtuAt(records.mw(hour));
            }
        }
        OutputRange range = new OutputRange(unit.minMw(), unit.maxMw(), PLACEHOLDER_MW, 0, 0, Double.NaN);
        for (Firing firing : Firing.all(records, range)) {
            // The plain rule for a start's end favours no method, so a long hold under QMIN counts as starting here.
            int running = firing.begin();
            double recorded = 0;
            for (; running < firing.end() && !range.runs(records, running); running++) {
                recorded += records.heat(running) > 0 ? records.heat(running) : 0;
            }
            if (running < firing.end() && firing.hoursOff().isPresent()) {
                double predicted = startFuel(unit, firing.hoursOff().getAsInt());
                Arrays.fill(fuel, firing.begin(), running, 0);
                fuel[Math.max(firing.begin(), running - 1)] += predicted;
                startMiss += Math.abs(predicted - recorded);
                startMmbtu += recorded;
            }
        }
        return fuel;
    }

    private static double startFuel(Unit unit, int hoursOff) {
        double fuel = 0;
        for (StartTier tier : unit.startTiers()) {
            fuel = hoursOff >= tier.afterHoursOff() ? tier.fuelMmbtu() : fuel;
        }
        return fuel;
    }

    private void compare(Records records, double[] predicted) {
        int firstHourOfDay = records.start().getHour();
        double[] days = new double[(firstHourOfDay + predicted.length) / 24 + 1];
        for (int hour = 0; hour < predicted.length; hour++) {
            days[(firstHourOfDay + hour) / 24] += predicted[hour] - (records.heat(hour) > 0 ? records.heat(hour) : 0);
        }
        dailyMiss = Arrays.stream(days).map(Math::abs).sum();
    }
}
