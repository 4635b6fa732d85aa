package cems.calibrate.internal.backcast;

import cems.calibrate.Start;
import cems.model.Case;
import cems.model.Schedule;
import cems.model.StartTier;
import cems.model.Unit;
import cems.model.internal.check.Track;
import java.util.Arrays;
import java.util.BitSet;

/** One unit's amounts as the monitors, its parameters and a schedule tell them. */
final class Accounts {
    private Accounts() {}

    static Amounts observed(Monitor monitor, int hours) {
        Amounts amounts = new Amounts(hours);
        for (Quantity quantity : Quantity.values()) {
            Arrays.setAll(amounts.of(quantity), hour -> monitor.amount(quantity, hour));
        }
        return amounts;
    }

    /** The observed output and starts, with the fuel and emissions that the unit's parameters give for them. */
    static Amounts replayed(Monitor monitor, Unit unit, int hours) {
        Amounts amounts = new Amounts(hours);
        BitSet starting = new BitSet();
        for (Start start : monitor.firings()) {
            int hoursOff = start.hoursOff().orElse(Integer.MAX_VALUE);
            StartTier tier = unit.startTiers().stream()
                    .filter(each -> each.afterHoursOff() <= hoursOff)
                    .reduce((warmer, colder) -> colder)
                    .orElseThrow();
            // Spread over its hours, so that a start which straddles an end of the period counts in part.
            int spread = Math.max(1, start.hours());
            for (int hour = Math.max(0, start.firedHour());
                    hour < Math.min(hours, start.firedHour() + spread);
                    hour++) {
                amounts.burn(hour, tier.fuelMmbtu() / spread, tier.emissions().times(1.0 / spread));
                starting.set(hour, hour < start.runningHour());
            }
        }
        for (int hour = 0; hour < hours; hour++) {
            amounts.of(Quantity.MWH)[hour] = monitor.amount(Quantity.MWH, hour);
            amounts.of(Quantity.STARTS)[hour] = monitor.amount(Quantity.STARTS, hour);
            if (monitor.producing(hour) && !starting.get(hour)) {
                amounts.burn(
                        hour, monitor.operatingTime(hour) * unit.fuelCurve().mmbtuAt(monitor.mw(hour)), unit);
            }
        }
        return amounts;
    }

    static Amounts scheduled(Case problem, Schedule schedule, int index) {
        Track track = new Track(problem, schedule, index);
        Amounts amounts = new Amounts(track.hours());
        for (int hour = 0; hour < track.hours(); hour++) {
            amounts.of(Quantity.MWH)[hour] = track.mw(hour);
            if (track.isOn(hour)) {
                amounts.burn(hour, track.unit().fuelCurve().mmbtuAt(track.mw(hour)), track.unit());
            }
            if (track.beginsStart(hour)) {
                amounts.of(Quantity.STARTS)[hour] = 1;
                amounts.burn(
                        hour, track.tier(hour).fuelMmbtu(), track.tier(hour).emissions());
            }
        }
        return amounts;
    }
}
