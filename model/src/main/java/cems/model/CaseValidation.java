package cems.model;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Refuses a case whose parts contradict each other. */
final class CaseValidation {
    private CaseValidation() {}

    static void check(Case problem, Map<String, UnitCalendar> calendars) {
        Require.that(problem.hours() > 0, "a case needs at least one hour");
        for (int hour = 0; hour < problem.hours(); hour++) {
            Require.finite("demand in hour " + (hour + 1), problem.demandMw(hour));
        }
        problem.network().ifPresent(network -> places(problem, network));
        Set<String> ids = new HashSet<>();
        problem.units().forEach(unit -> Require.that(ids.add(unit.id()), "unit " + unit.id() + " stands twice"));
        for (String id : calendars.keySet()) {
            Require.that(ids.contains(id), "unit " + id + " has hourly limits or prices, but is not in the fleet");
        }
        problem.storage()
                .forEach(plant ->
                        Require.that(ids.add(plant.id()), "the id of storage " + plant.id() + " stands twice"));
        problem.hydro()
                .forEach(plant -> Require.that(ids.add(plant.id()), "the id of hydro " + plant.id() + " stands twice"));
        for (int unit = 0; unit < problem.units().size(); unit++) {
            if (calendars.containsKey(problem.units().get(unit).id())) {
                limits(problem, unit);
            }
        }
    }

    private static void limits(Case problem, int index) {
        Unit unit = problem.units().get(index);
        for (int hour = 0; hour < problem.hours(); hour++) {
            boolean out = problem.onOutage(index, hour);
            if (out && problem.mustRun(index, hour)) {
                throw new IllegalArgumentException(
                        "unit " + unit.id() + " must run at " + problem.time(hour) + ", but is on outage then");
            }
            if (!out && problem.maxMw(index, hour) < unit.minMw()) {
                throw new IllegalArgumentException("unit " + unit.id() + " is derated to "
                        + Require.text(problem.maxMw(index, hour)) + " MW at " + problem.time(hour)
                        + ", below its QMIN of " + Require.text(unit.minMw()) + "; an outage is 0 MW");
            }
        }
    }

    static void lengths(Network network, Map<String, double[]> demandMwByBus, int hours) {
        demandMwByBus.forEach((bus, mw) -> {
            Require.that(network.bus(bus) >= 0, "there is demand at bus " + bus + ", which is not in the network");
            Require.that(
                    mw.length == hours,
                    "the demand at bus " + bus + " has " + mw.length + " hours, but the case has " + hours);
        });
        for (Corridor corridor : network.corridors()) {
            Require.that(
                    corridor.limit().covers(hours)
                            && (!(corridor instanceof Line line)
                                    || line.emergencyLimit().covers(hours)),
                    "the hourly limits of " + corridor.id() + " and demand differ in length");
        }
    }

    private static void places(Case problem, Network network) {
        Topology joined = network.withLinks();
        boolean[] supplied = new boolean[joined.islands()];
        BiConsumer<String, String> place = (name, bus) -> {
            Require.that(!bus.isEmpty(), name + " has no bus, which a case on a network needs");
            Require.that(network.bus(bus) >= 0, name + " is at bus " + bus + ", which is not in the network");
            supplied[joined.island(network.bus(bus))] = true;
        };
        problem.units().forEach(unit -> place.accept("unit " + unit.id(), unit.bus()));
        problem.renewables().forEach(source -> place.accept("source " + source.name(), source.bus()));
        problem.storage().forEach(plant -> place.accept("storage " + plant.id(), plant.bus()));
        problem.hydro().forEach(plant -> place.accept("hydro " + plant.id(), plant.bus()));
        for (int bus = 0; bus < problem.buses(); bus++) {
            supplied[joined.island(bus)] |= demand(problem, bus).anyMatch(mw -> mw < 0);
        }
        for (int bus = 0; bus < problem.buses(); bus++) {
            Require.that(
                    supplied[joined.island(bus)] || demand(problem, bus).allMatch(mw -> mw == 0),
                    "bus " + network.buses().get(bus).id() + " has demand, but no line or link joins it to any supply");
        }
    }

    private static DoubleStream demand(Case problem, int bus) {
        return IntStream.range(0, problem.hours()).mapToDouble(hour -> problem.demandMw(bus, hour));
    }
}
