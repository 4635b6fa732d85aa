package cems.calibrate.internal.backcast;

import cems.model.Case;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How the fleet behaved in the learning period. It is made from that history alone, and then laid on any other hours. */
final class Habits {
    private static final double USUALLY = 0.5;

    private final Set<Inference> inferences;
    private final int outageHours;
    private final BitSet usuallyRuns = new BitSet();
    private final SeasonalMaximum seasons;
    private final Map<Integer, Restriction.Reason> mustRun = new TreeMap<>();

    private final List<Adder> adders;

    /** Learns from a history, whose hours, prices and limits {@code given} has. */
    Habits(List<Member> fleet, History past, Case given, Set<Inference> inferences, int outageHours) {
        this.inferences = inferences;
        this.outageHours = outageHours;
        for (int unit = 0; unit < fleet.size(); unit++) {
            Monitor monitor = past.unit(unit);
            usuallyRuns.set(
                    unit,
                    fleet.get(unit).unit().mustRun()
                            || past.count(monitor::producing) > USUALLY * past.count(monitor::known));
        }
        seasons = new SeasonalMaximum(past, given);
        Case available = Restriction.apply(limits(past, given), given);
        for (int unit = 0; unit < fleet.size(); unit++) {
            int index = unit;
            if (fleet.get(unit).unit().mustRun()) {
                mustRun.put(unit, Restriction.Reason.FLEET_MUST_RUN);
            } else if (inferences.contains(Inference.MUST_RUN)) {
                MustRun.infer(past, available, unit).ifPresent(reason -> mustRun.put(index, reason));
            }
        }

        adders = inferences.contains(Inference.ADDERS)
                ? Adders.learn(past, Restriction.apply(mustRunHours(available), available))
                : Collections.nCopies(fleet.size(), Adder.NONE);
    }

    /** The case for the hours of {@code now}, of which only outages, holes and the initial state are read. */
    Setup setUp(History now, Case given) {
        List<Restriction> restrictions = limits(now, given);
        Case limited = Restriction.apply(restrictions, given);
        List<Unit> units = IntStream.range(0, now.units())
                .mapToObj(unit -> adders.get(unit).applyTo(given.units().get(unit)).toBuilder()
                        .initialState(InitialStates.of(now.unit(unit), limited, unit))
                        .build())
                .toList();
        Case begun = limited.toBuilder().units(units).build();
        List<Restriction> held = mustRunHours(begun);
        restrictions.addAll(held);
        restrictions.addAll(Restriction.of(given));
        restrictions.sort(Comparator.comparingInt(Restriction::unit).thenComparingInt(Restriction::from));
        return new Setup(Restriction.apply(held, begun), List.copyOf(restrictions), adders);
    }

    List<Restriction> limits(History history, Case given) {
        List<Restriction> limits = new ArrayList<>();
        for (int unit = 0; unit < history.units(); unit++) {
            int index = unit;
            IntPredicate unknown = hour -> !history.unit(index).known(hour) && !given.mustRun(index, hour);
            limits.addAll(Restriction.wherever(unit, history.hours(), unknown, 0, Restriction.Reason.NO_RECORDS));
        }
        if (inferences.contains(Inference.OUTAGES)) {
            limits.addAll(Outages.infer(history, given, outageHours, usuallyRuns::get));
        }
        if (inferences.contains(Inference.SEASONAL_MAX)) {
            limits.addAll(seasons.within(Restriction.apply(limits, given)));
        }
        return limits;
    }

    private List<Restriction> mustRunHours(Case problem) {
        List<Restriction> hours = new ArrayList<>();
        mustRun.forEach((unit, reason) -> hours.addAll(MustRun.hours(problem, unit, reason)));
        return hours;
    }
}
