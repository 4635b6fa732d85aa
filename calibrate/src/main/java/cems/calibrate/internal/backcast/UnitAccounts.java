package cems.calibrate.internal.backcast;

import cems.calibrate.Quantity;
import cems.calibrate.Start;
import cems.calibrate.internal.behaviour.Monitor;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Schedule;
import cems.model.StartTier;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.Arrays;
import java.util.BitSet;

/** One unit's amounts as the monitors, its parameters and a schedule tell them. */
public final class UnitAccounts {
    private UnitAccounts() {}

    public static Amounts observed(Monitor monitor, int hours) {
        Amounts amounts = new Amounts(hours);
        for (Quantity quantity : Quantity.values()) {
            Arrays.setAll(amounts.of(quantity), hour -> monitor.amount(quantity, hour));
        }
        return amounts;
    }

    /** The observed output and starts, with the fuel and emissions that the unit's parameters give for them. */
    public static Amounts replayed(Monitor monitor, Unit unit, int hours) {
        Amounts amounts = new Amounts(hours);
        BitSet starting = new BitSet();
        for (Start start : monitor.firings()) {
            StartTier tier = tier(unit, start.hoursOff().orElse(Integer.MAX_VALUE));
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
            amounts.of(Quantity.HOURS_ON)[hour] = monitor.amount(Quantity.HOURS_ON, hour);
            if (monitor.producing(hour) && !starting.get(hour)) {
                amounts.burn(
                        hour, monitor.operatingTime(hour) * unit.fuelCurve().mmbtuAt(monitor.mw(hour)), unit);
            }
        }
        return amounts;
    }

    public static Amounts scheduled(Case problem, Schedule schedule, int index) {
        Unit unit = problem.units().get(index);
        Amounts amounts = new Amounts(problem.hours());
        long hoursOff = unit.initialState() instanceof InitialState.Off off ? off.hours() : 0;
        for (int hour = 0; hour < problem.hours(); hour++) {
            UnitState state = schedule.state(index, hour);
            double mw = schedule.mw(index, hour);
            amounts.of(Quantity.MWH)[hour] = mw;
            amounts.of(Quantity.HOURS_ON)[hour] = mw > 0 ? 1 : 0;
            if (state == UnitState.ON) {
                amounts.burn(hour, unit.fuelCurve().mmbtuAt(mw), unit);
            }
            boolean freeStart =
                    hour == 0 && state == UnitState.STARTING && unit.initialState() instanceof InitialState.Free;
            if (freeStart || (hoursOff > 0 && state != UnitState.OFF)) {
                StartTier tier = tier(unit, hoursOff);
                amounts.of(Quantity.STARTS)[hour] = 1;
                amounts.burn(hour, tier.fuelMmbtu(), tier.emissions());
            }
            hoursOff = state == UnitState.OFF ? hoursOff + 1 : 0;
        }
        return amounts;
    }

    private static StartTier tier(Unit unit, long hoursOff) {
        return unit.startTiers().stream()
                .filter(each -> each.afterHoursOff() <= hoursOff)
                .reduce((warmer, colder) -> colder)
                .orElseThrow();
    }
}
