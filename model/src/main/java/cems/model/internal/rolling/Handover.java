package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Checker;
import cems.model.Emissions;
import cems.model.InitialState;
import cems.model.Schedule;
import cems.model.Storage;
import cems.model.Unit;
import cems.model.UnitState;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that the hours fixed so far leave to the later ones.
 *
 * @param hour the first that is not fixed
 * @param units each with the state that it has reached as its initial one
 * @param heldOn the units whose reserve in the last fixed hour is too large for them to stop now. An initial state does
 *     not hold reserve
 * @param storedMwh each storage plant's state of charge
 */
public record Handover(int hour, List<Unit> units, List<Integer> heldOn, List<Double> storedMwh, Emissions emitted) {
    private static final double NOISE_MW = 1e-6;

    /** Where the whole case begins. */
    public static Handover first(Case whole) {
        List<Double> stored = whole.storage().stream().map(Storage::initialMwh).toList();
        return new Handover(0, whole.units(), List.of(), stored, Emissions.NONE);
    }

    /** The case of the hours from here to just before {@code end}. */
    public Case window(Case whole, int end, CapRule caps) {
        Case.Builder window = whole.window(hour, end - hour).units(units);
        heldOn.stream()
                .filter(unit -> !whole.onOutage(unit, hour))
                .forEach(unit -> window.mustRun(units.get(unit).id(), 0, 1));
        window.storage(IntStream.range(0, storedMwh.size())
                .mapToObj(plant -> within(whole.storage().get(plant), storedMwh.get(plant), whole.hours() - end))
                .toList());
        caps.apply(whole, this, end, window);
        return window.build();
    }

    /** What is left once the first hours of a schedule that begins here are fixed too. */
    public Handover after(Case whole, Schedule schedule, int hours) {
        Case fixed = window(whole, hour + hours, CapRule.ALL_THAT_IS_LEFT);
        Schedule kept = Schedule.builder(fixed).copy(schedule, 0, 0, hours).build();
        return new Handover(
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
                IntStream.range(0, storedMwh.size())
                        .mapToObj(plant -> storedAfter(fixed.storage().get(plant), plant, kept))
                        .toList(),
                emitted.plus(Checker.check(fixed, kept).totals().emissions()));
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
            case ON -> new InitialState.On(run, between(unit.minMw(), kept.mw(index, last), unit.maxMw()));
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

    private static double storedAfter(Storage plant, int index, Schedule kept) {
        double stored = plant.initialMwh();
        for (int hour = 0; hour < kept.hours(); hour++) {
            stored += kept.chargeMw(index, hour) * plant.chargeEfficiency()
                    - kept.dischargeMw(index, hour) / plant.dischargeEfficiency();
        }
        return between(0, stored, plant.energyMwh());
    }

    /** The plant in one window, which may end at any charge from which the case's final range can still be reached. */
    private static Storage within(Storage plant, double storedMwh, int hoursLeft) {
        double mostGained = hoursLeft * plant.chargeMw() * plant.chargeEfficiency();
        double mostLost = hoursLeft * plant.dischargeMw() / plant.dischargeEfficiency();
        return new Storage(
                plant.id(),
                plant.chargeMw(),
                plant.dischargeMw(),
                plant.energyMwh(),
                plant.chargeEfficiency(),
                plant.dischargeEfficiency(),
                storedMwh,
                Math.max(0, plant.finalMinMwh() - mostGained),
                Math.min(plant.energyMwh(), plant.finalMaxMwh() + mostLost),
                plant.bus());
    }

    /** A checked schedule strays past a limit only by the solver's tolerance, but an initial state may not at all. */
    private static double between(double least, double value, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
