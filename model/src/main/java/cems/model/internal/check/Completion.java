package cems.model.internal.check;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.Schedule;
import cems.model.Storage;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Fills in what a schedule of units and storage leaves unsaid, at least cost. It changes no unit's state or output, so
 * whatever cannot be made good is left for the checker to find.
 */
public final class Completion {
    private Completion() {}

    /** A way to add supply: by curtailing less, spilling less or serving less. */
    private record Slack(double pricePerMwh, double mw, DoubleConsumer take) {}

    /** The schedule with curtailment, spill, unserved energy and reserve shortfall set anew. On a network the
     * first three stay as given, since where they are is a decision of its own. */
    public static Schedule balanced(Case problem, Schedule given) {
        Schedule.Builder schedule = Schedule.builder(problem).copy(given, 0, 0, problem.hours());
        for (int hour = 0; hour < problem.hours(); hour++) {
            balance(problem, given, hour, schedule);
        }
        return schedule.build();
    }

    /** The schedule with each unit and storage plant holding all the reserve that it can, in the hours that require any. */
    public static Schedule withFullReserve(Case problem, Schedule given) {
        Schedule.Builder schedule = Schedule.builder(problem).copy(given, 0, 0, problem.hours());
        for (int unit = 0; unit < problem.units().size(); unit++) {
            Track track = new Track(problem, given, unit);
            for (int hour = 0; hour < problem.hours(); hour++) {
                schedule.reserveMw(unit, hour, problem.reserveMw(hour) > 0 && track.isOn(hour) ? room(track, hour) : 0);
            }
        }
        for (int index = 0; index < problem.storage().size(); index++) {
            Storage plant = problem.storage().get(index);
            double stored = plant.initialMwh();
            for (int hour = 0; hour < problem.hours(); hour++) {
                double in = given.chargeMw(index, hour);
                double out = given.dischargeMw(index, hour);
                stored += in * plant.chargeEfficiency() - out / plant.dischargeEfficiency();
                schedule.storageReserveMw(
                        index,
                        hour,
                        problem.reserveMw(hour) > 0 ? StateOfCharge.reserveRoom(plant, out - in, stored) : 0);
            }
        }
        return schedule.build();
    }

    private static double room(Track track, int hour) {
        Unit unit = track.unit();
        double reach = track.maxMw(hour);
        if (track.knowsOutput(hour - 1)) {
            reach = Math.min(reach, unit.minMw() + track.aboveMinimumMw(hour - 1) + unit.rampUpMwPerHour());
        }
        if (!track.isOn(hour - 1)) {
            reach = Math.min(reach, unit.startupLimitMw());
        }
        if (hour + 1 < track.hours() && track.stops(hour + 1)) {
            reach = Math.min(reach, unit.shutdownLimitMw());
        }
        return Math.max(0, reach - track.mw(hour));
    }

    private static void balance(Case problem, Schedule given, int hour, Schedule.Builder schedule) {
        double thermal = 0;
        double reserve = 0;
        int terms = 0;
        for (int unit = 0; unit < problem.units().size(); unit++) {
            thermal += given.mw(unit, hour);
            reserve += given.reserveMw(unit, hour);
            terms += given.state(unit, hour) == UnitState.OFF ? 0 : 1;
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            reserve += given.storageReserveMw(plant, hour);
            terms++;
        }
        terms += problem.hydro().size();
        // A lack or surplus that rounding explains is not worth a price of 1000.
        double noise = terms * Tolerance.ROUNDING;
        double shortfall = problem.reserveMw(hour) - reserve;
        boolean mayLack = Double.isFinite(problem.reserveShortfallPricePerMwh());
        schedule.reserveShortfallMw(hour, mayLack ? beyond(noise, shortfall) : 0);

        if (problem.network().isPresent()) {
            return;
        }
        double spillable = Double.isFinite(problem.spillPricePerMwh()) ? Math.max(0, thermal) : 0;
        double sheddable = Double.isFinite(problem.unservedPricePerMwh()) ? Math.max(0, problem.demandMw(hour)) : 0;
        double need = problem.demandMw(hour) - thermal + spillable;
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            need += given.chargeMw(plant, hour) - given.dischargeMw(plant, hour);
        }
        for (int plant = 0; plant < problem.hydro().size(); plant++) {
            need -= given.hydroMw(plant, hour);
        }
        List<Slack> slacks = new ArrayList<>();
        slacks.add(new Slack(
                -problem.spillPricePerMwh(), spillable, mw -> schedule.spilledMw(hour, beyond(noise, spillable - mw))));
        for (int index = 0; index < problem.renewables().size(); index++) {
            int place = index;
            Renewable source = problem.renewables().get(index);
            double range = source.availableMw(hour) - source.minimumMw(hour);
            need -= source.minimumMw(hour);
            slacks.add(new Slack(source.bidPerMwh(), range, mw -> schedule.curtailedMw(place, hour, range - mw)));
        }
        slacks.add(new Slack(
                problem.unservedPricePerMwh(), sheddable, mw -> schedule.unservedMw(hour, beyond(noise, mw))));
        slacks.sort(Comparator.comparingDouble(Slack::pricePerMwh));
        for (Slack slack : slacks) {
            double taken = Math.max(0, Math.min(need, slack.mw()));
            slack.take().accept(taken);
            need -= taken;
        }
    }

    private static double beyond(double noise, double mw) {
        return mw > noise ? mw : 0;
    }
}
