package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.InitialState;
import cems.model.Pollutant;
import cems.model.Schedule;
import cems.model.Solution;
import cems.model.Storage;
import cems.model.Unit;
import cems.model.UnitState;
import cems.model.internal.instance.ReservePrice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says why an hour is short, by what holds back the capacity that it leaves unused. */
public final class ShortageCauses {
    /** Whole units leave a little of a cap unused even where it forces load to be shed. */
    private static final double USED_UP = 0.99;

    private static final int MOST_NAMED = 3;

    private final Case problem;
    private final Solution solution;
    private final Schedule schedule;
    private final boolean reserveIsFirm;

    public ShortageCauses(Case problem, Solution solution) {
        this.problem = problem;
        this.solution = solution;
        this.schedule = solution.schedule();
        this.reserveIsFirm = ReservePrice.isFirm(problem);
    }

    /** A sentence about an hour that is short. */
    public String of(int hour) {
        String when = "At " + problem.time(hour) + ", ";
        if (Scarcity.avoidableMw(problem, schedule, 0, hour, true) == 0) {
            return when + "demand and reserve need " + mw(problem.demandMw(hour) + problem.reserveMw(hour))
                    + ", and all that is available makes " + mw(Scarcity.capacityMw(problem, hour)) + ".";
        }
        if (!reserveIsFirm && schedule.unservedMw(hour) <= Scarcity.NOISE_MW) {
            return when
                    + String.format(
                            Locale.ROOT,
                            "more reserve would cost more than the $%,.2f a MWh that its shortfall does.",
                            problem.reserveShortfallPricePerMwh());
        }
        List<String> causes = new ArrayList<>();
        for (Pollutant pollutant : Budgets.capped(problem)) {
            if (solution.totals().emissions().of(pollutant) >= USED_UP * problem.emissionCap(pollutant)) {
                causes.add("the cap on " + pollutant + " is used up over the run");
            }
        }
        if (isCongested(hour)) {
            return when
                    + String.join(
                            "; ",
                            Stream.concat(
                                            Stream.of("the network cannot carry more to where it is needed"),
                                            causes.stream())
                                    .toList())
                    + ".";
        }
        idle(hour)
                .forEach((why, ids) ->
                        causes.add(why + " (" + String.join(", ", ids.subList(0, Math.min(MOST_NAMED, ids.size())))
                                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more)" : ")")));
        return when + (causes.isEmpty() ? "the capacity that is left cannot hold reserve" : String.join("; ", causes))
                + ".";
    }

    /** Whether more could be had elsewhere for less, if only it could be delivered. */
    private boolean isCongested(int hour) {
        return schedule.unservedMw(hour) > Scarcity.NOISE_MW
                && solution.prices().stream()
                        .flatMapToDouble(prices ->
                                IntStream.range(0, problem.buses()).mapToDouble(bus -> prices.busPerMwh(bus, hour)))
                        .anyMatch(price -> problem.buses() > 1 && price < USED_UP * problem.unservedPricePerMwh());
    }

    /** The resources that give less than they have, by what holds them back. */
    private Map<String, List<String>> idle(int hour) {
        Map<String, List<String>> idle = new LinkedHashMap<>();
        for (int unit = 0; unit < problem.units().size(); unit++) {
            if (schedule.mw(unit, hour) + schedule.reserveMw(unit, hour)
                    < problem.maxMw(unit, hour) - Scarcity.NOISE_MW) {
                idle.computeIfAbsent(hold(unit, hour), why -> new ArrayList<>())
                        .add(problem.units().get(unit).id());
            }
        }
        for (int plant = 0; plant < problem.storage().size(); plant++) {
            Storage storage = problem.storage().get(plant);
            if (schedule.dischargeMw(plant, hour) + schedule.storageReserveMw(plant, hour)
                    < storage.dischargeMw() - Scarcity.NOISE_MW) {
                idle.computeIfAbsent("stored energy is used up or needed later", why -> new ArrayList<>())
                        .add(storage.id());
            }
        }
        for (int plant = 0; plant < problem.hydro().size(); plant++) {
            Hydro hydro = problem.hydro().get(plant);
            if (schedule.hydroMw(plant, hour) < hydro.maxMw() - Scarcity.NOISE_MW) {
                idle.computeIfAbsent("water is used up or needed later", why -> new ArrayList<>())
                        .add(hydro.id());
            }
        }
        return idle;
    }

    private String hold(int index, int hour) {
        Unit unit = problem.units().get(index);
        UnitState state = schedule.state(index, hour);
        if (state == UnitState.STARTING) {
            return "a start-up is under way";
        }
        if (state == UnitState.OFF) {
            return tooSoon(index, hour)
                    ? "a minimum down time or the length of a start-up keeps capacity off"
                    : "a start would cost more than the shortage, or leave too much output in other hours";
        }
        boolean ramps = Math.min(unit.rampUpMwPerHour(), unit.rampDownMwPerHour()) < unit.maxMw() - unit.minMw()
                || Math.min(unit.startupLimitMw(), unit.shutdownLimitMw()) < unit.maxMw();
        return ramps ? "a ramp or its cost holds output back" : "more output would cost more than the shortage";
    }

    /** Whether a unit that is off could not have been on by this hour, given its last run and its outages. */
    private boolean tooSoon(int index, int hour) {
        Unit unit = problem.units().get(index);
        int begin = hour - unit.startupProfileMw().size();
        if (begin < 0 || IntStream.range(begin, hour).anyMatch(earlier -> problem.onOutage(index, earlier))) {
            return true;
        }
        long restFrom = (long) begin - unit.minDownHours();
        return IntStream.range((int) Math.max(0, restFrom), hour)
                        .anyMatch(earlier -> schedule.state(index, earlier) == UnitState.ON)
                || (unit.initialState() instanceof InitialState.On && restFrom < 0)
                || (unit.initialState() instanceof InitialState.Off off && !off.mayStart() && restFrom < -off.hours());
    }

    private static String mw(double value) {
        return String.format(Locale.ROOT, "%,.1f MW", value);
    }
}
