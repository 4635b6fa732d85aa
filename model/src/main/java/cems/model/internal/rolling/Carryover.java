package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.InitialState;
import cems.model.Pollutant;
import cems.model.Schedule;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that the hours fixed so far leave to the later ones.
 *
 * @param hour the first that is not fixed
 * @param units each with the state that it has reached as its initial one
 * @param heldOn the units whose reserve in the last fixed hour is too large for them to stop now. An initial state does
 *     not hold reserve
 * @param storedMwh what each store holds
 */
public record Carryover(int hour, List<Unit> units, List<Integer> heldOn, List<Double> storedMwh, Emissions emitted) {
    private static final double NOISE_MW = 1e-6;

    /** Where the whole case begins. */
    public static Carryover first(Case whole) {
        List<Double> stored =
                EnergyStore.all(whole).stream().map(EnergyStore::initialMwh).toList();
        return new Carryover(0, whole.units(), List.of(), stored, Emissions.NONE);
    }

    /** A beginning at any hour, with these stores, and with units that are free unless it is the first. */
    static Carryover free(Case whole, int hour, List<Double> storedMwh) {
        List<Unit> units = whole.units().stream()
                .map(unit -> hour == 0
                        ? unit
                        : unit.toBuilder().initialState(new InitialState.Free()).build())
                .toList();
        return new Carryover(hour, units, List.of(), storedMwh, Emissions.NONE);
    }

    /** What is left of a cap. */
    double left(Case whole, Pollutant pollutant) {
        return Math.max(0, whole.emissionCap(pollutant) - emitted.of(pollutant));
    }

    /** The case of the hours from here to just before {@code end}, which may use all that is left of caps and stores. */
    public Case.Builder window(Case whole, int end) {
        return window(whole, end, Collections.nCopies(storedMwh.size(), 0.0));
    }

    /** The same, but each store must end at or above a level, as far as that is within its reach. */
    public Case.Builder window(Case whole, int end, List<Double> keepMwh) {
        Case.Builder window = whole.window(hour, end - hour).units(units);
        heldOn.stream()
                .filter(unit -> !whole.onOutage(unit, hour))
                .forEach(unit -> window.mustRun(units.get(unit).id(), 0, 1));
        EnergyStore.enter(whole, window, hour, end, storedMwh, keepMwh);
        Budgets.capped(whole).forEach(pollutant -> window.emissionCap(pollutant, left(whole, pollutant)));
        return window;
    }

    /** What is left once so many more hours are fixed, as a schedule has them from its hour {@code offset} on. */
    public Carryover after(Case whole, Schedule schedule, int offset, int hours) {
        Case fixed = window(whole, hour + hours).build();
        Schedule kept = Schedule.builder(fixed).copy(schedule, offset, 0, hours).build();
        Trajectory way = Trajectory.of(whole, this, fixed, kept);
        return new Carryover(
                hour + hours,
                IntStream.range(0, units.size())
                        .mapToObj(unit -> units.get(unit).toBuilder()
                                .initialState(stateAfter(unit, kept))
                                .build())
                        .toList(),
                IntStream.range(0, units.size())
                        .filter(unit -> heldByReserve(unit, kept))
                        .boxed()
                        .toList(),
                way.storedBefore(hours),
                emitted.plus(Budgets.each(pollutant -> way.emitted(pollutant, 0, hours))));
    }

    private InitialState stateAfter(int index, Schedule kept) {
        Unit unit = units.get(index);
        int last = kept.hours() - 1;
        UnitState state = kept.state(index, last);
        int run = 1;
        while (run <= last && kept.state(index, last - run) == state) {
            run++;
        }
        if (run == kept.hours()) {
            run = (int) Math.min(Integer.MAX_VALUE, runFromBefore(unit, state, run));
        }
        return switch (state) {
            case OFF -> new InitialState.Off(run, run >= kept.hours() && mayStartAtOnce(unit.initialState()));
            case STARTING -> new InitialState.Starting(run);
            case ON -> new InitialState.On(run, EnergyStore.between(unit.minMw(), kept.mw(index, last), unit.maxMw()));
        };
    }

    /** The length of a run that fills the window. No minimum time holds one that reaches back to a free state. */
    private static long runFromBefore(Unit unit, UnitState state, long hours) {
        InitialState before = unit.initialState();
        boolean free = before instanceof InitialState.Free;
        return switch (state) {
            case OFF -> before instanceof InitialState.Off off ? hours + off.hours() : hours;
            case STARTING -> before instanceof InitialState.Starting starting ? hours + starting.hours() : hours;
            case ON ->
                before instanceof InitialState.On on
                        ? hours + on.hours()
                        : Math.max(hours, free ? unit.minUpHours() : 0);
        };
    }

    private static boolean mayStartAtOnce(InitialState before) {
        return before instanceof InitialState.Free || (before instanceof InitialState.Off off && off.mayStart());
    }

    private boolean heldByReserve(int unit, Schedule kept) {
        int last = kept.hours() - 1;
        double reserve = kept.reserveMw(unit, last);
        return reserve > 0 && kept.mw(unit, last) + reserve > units.get(unit).shutdownLimitMw() + NOISE_MW;
    }
}
