package cems.model;

import cems.model.Commitments.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The LP that is left when every unit's states are given, and some storage hours have a direction. */
final class FixedDispatch {
    /** A schedule, and its cost by this class's own sums. */
    record Result(double cost, Schedule schedule) {}

    private final Case problem;
    private final Simplex lp = new Simplex();
    private final Sum[][] supply;
    private final Sum[][] thermal;
    private final Sum[] reserve;
    private final Map<Pollutant, Sum> emitted = new EnumMap<>(Pollutant.class);
    private final List<BiConsumer<double[], Schedule.Builder>> readers = new ArrayList<>();
    private double fixedCost;

    /** A linear expression. */
    private static final class Sum {
        final Map<Integer, Double> terms = new HashMap<>();
        double constant;

        Sum add(int column, double factor) {
            terms.merge(column, factor, Double::sum);
            return this;
        }

        Sum add(Sum other, double factor) {
            other.terms.forEach((column, value) -> add(column, value * factor));
            constant += other.constant * factor;
            return this;
        }

        double at(double[] values) {
            return constant
                    + terms.entrySet().stream()
                            .mapToDouble(term -> term.getValue() * values[term.getKey()])
                            .sum();
        }
    }

    private FixedDispatch(Case problem) {
        this.problem = problem;
        supply = Stream.generate(this::sums).limit(problem.buses()).toArray(Sum[][]::new);
        thermal = Stream.generate(this::sums).limit(problem.buses()).toArray(Sum[][]::new);
        reserve = sums();
        Arrays.stream(Pollutant.values()).forEach(pollutant -> emitted.put(pollutant, new Sum()));
    }

    /** Solves it. A direction is 1 to forbid discharging, -1 to forbid charging, and 0 to allow both at once. */
    static Optional<Result> solve(Case problem, List<List<Step>> walks, int[][] directions) {
        FixedDispatch dispatch = new FixedDispatch(problem);
        IntStream.range(0, walks.size()).forEach(unit -> dispatch.unit(unit, walks.get(unit)));
        IntStream.range(0, directions.length).forEach(plant -> dispatch.storage(plant, directions[plant]));
        IntStream.range(0, walks.size()).forEach(unit -> dispatch.stops(unit, walks.get(unit)));
        IntStream.range(0, problem.hydro().size()).forEach(dispatch::hydro);
        IntStream.range(0, problem.hours()).forEach(dispatch::hour);
        dispatch.emitted.forEach((pollutant, mass) -> dispatch.atMost(mass, problem.emissionCap(pollutant)));
        return dispatch.lp.minimize().map(values -> {
            Schedule.Builder schedule = Schedule.builder(problem);
            dispatch.readers.forEach(reader -> reader.accept(values, schedule));
            return new Result(dispatch.fixedCost + dispatch.lp.costOf(values), schedule.build());
        });
    }

    private void unit(int index, List<Step> walk) {
        Unit unit = problem.units().get(index);
        boolean wasOn = unit.initialState() instanceof InitialState.On;
        boolean known = !(unit.initialState() instanceof InitialState.Free);
        Sum lastAbove = new Sum();
        if (unit.initialState() instanceof InitialState.On on) {
            known = on.mw().isPresent();
            lastAbove.constant = on.mw().orElse(0) - unit.minMw();
        }
        Sum lastReach = lastAbove;
        for (int hour = 0; hour < walk.size(); hour++) {
            Step step = walk.get(hour);
            boolean on = step.state() == UnitState.ON;
            Sum above = on ? run(index, hour) : new Sum();
            Sum held = on && problem.reserveMw(hour) > 0
                    ? new Sum().add(lp.column(0, Double.POSITIVE_INFINITY), 1)
                    : new Sum();
            Sum reach = new Sum().add(above, 1).add(held, 1);
            if (on) {
                double most = Math.min(
                        problem.maxMw(index, hour), known && !wasOn ? unit.startupLimitMw() : Double.MAX_VALUE);
                atMost(reach, most - unit.minMw());
            }
            if (known && !problem.onOutage(index, hour)) {
                atMost(new Sum().add(reach, 1).add(lastAbove, -1), unit.rampUpMwPerHour());
                atMost(new Sum().add(lastAbove, 1).add(above, -1), unit.rampDownMwPerHour());
                atMost(lastReach, wasOn && !on ? unit.shutdownLimitMw() - unit.minMw() : Double.POSITIVE_INFINITY);
            }

            deliver(index, hour, step, above, held);
            known = true;
            wasOn = on;
            lastAbove = above;
            lastReach = reach;
        }
    }

    private void stops(int index, List<Step> walk) {
        Unit unit = problem.units().get(index);
        boolean wasOn = unit.initialState() instanceof InitialState.On;
        for (int hour = 0; hour < walk.size(); hour++) {
            boolean on = walk.get(hour).state() == UnitState.ON;
            fixedCost += wasOn && !on && !problem.onOutage(index, hour) ? unit.shutdownCost() : 0;
            wasOn = on;
        }
    }

    private void deliver(int index, int hour, Step step, Sum above, Sum held) {
        Sum output = new Sum().add(above, 1);
        output.constant =
                step.state() == UnitState.ON ? problem.units().get(index).minMw() : step.startupMw();
        thermal[problem.bus(problem.units().get(index).bus())][hour].add(output, 1);
        reserve[hour].add(held, 1);
        readers.add((values, schedule) ->
                schedule.unit(index, hour, step.state(), output.at(values)).reserveMw(index, hour, held.at(values)));
        if (step.start() != null) {
            fixedCost += step.start().fuelMmbtu() * problem.startupFuelPricePerMmbtu(index, hour)
                    + price(step.start().emissions())
                    + step.start().cost();
            emitted.forEach((pollutant, mass) ->
                    mass.constant += step.start().emissions().of(pollutant));
        }
    }

    /** Output above QMIN in a committed hour, as one column for each piece of the fuel curve. */
    private Sum run(int index, int hour) {
        Unit unit = problem.units().get(index);
        double perMmbtu = problem.fuelPricePerMmbtu(index, hour) + price(unit.emissionsPerMmbtu());
        Sum fuel = new Sum();
        fuel.constant = unit.fuelCurve().mmbtuAt(unit.minMw());
        fixedCost += fuel.constant * perMmbtu + unit.variableCostPerHour(unit.minMw());
        Sum above = new Sum();
        double top = unit.maxMw();
        TreeSet<Double> bends = new TreeSet<>(List.of(0.0));
        unit.fuelCurve().segments().forEach(segment -> bends.add(segment.fromMw()));
        unit.variableCostSteps().forEach(step -> bends.add(step.fromMw()));
        for (double bend : bends.descendingSet()) {
            double bottom = Math.max(unit.minMw(), bend);
            if (bottom < top) {
                double slope = (unit.fuelCurve().mmbtuAt(top) - unit.fuelCurve().mmbtuAt(bottom)) / (top - bottom);
                double variable = (unit.variableCostPerHour(top) - unit.variableCostPerHour(bottom)) / (top - bottom);
                int column = lp.column(slope * perMmbtu + variable, top - bottom);
                above.add(column, 1);
                fuel.add(column, slope);
                top = bottom;
            }
        }
        emitted.forEach(
                (pollutant, mass) -> mass.add(fuel, unit.emissionsPerMmbtu().of(pollutant)));
        return above;
    }

    private void storage(int index, int[] directions) {
        Storage plant = problem.storage().get(index);
        Sum stored = new Sum();
        stored.constant = plant.initialMwh();
        IntStream.range(0, problem.hours()).forEach(hour -> {
            int in = lp.column(0, directions[hour] < 0 ? 0 : plant.chargeMw());
            int out = lp.column(0, directions[hour] > 0 ? 0 : plant.dischargeMw());
            stored.add(in, plant.chargeEfficiency()).add(out, -1 / plant.dischargeEfficiency());
            atLeast(stored, 0);
            atMost(stored, plant.energyMwh());
            supply[problem.bus(plant.bus())][hour].add(in, -1).add(out, 1);
            if (plant.reserveHours() > 0 && problem.reserveMw(hour) > 0) {
                int held = lp.column(0, Double.POSITIVE_INFINITY);
                atMost(new Sum().add(held, 1).add(out, 1).add(in, -1), plant.dischargeMw());
                atLeast(new Sum().add(stored, 1).add(held, -plant.reserveHours() / plant.dischargeEfficiency()), 0);
                reserve[hour].add(held, 1);
                readers.add((values, schedule) -> schedule.storageReserveMw(index, hour, values[held]));
            }
            readers.add((values, schedule) -> schedule.storage(index, hour, values[in], values[out]));
        });
        atLeast(stored, plant.finalMinMwh());
        atMost(stored, plant.finalMaxMwh());
    }

    private void hydro(int index) {
        Hydro plant = problem.hydro().get(index);
        Sum[] output = sums();
        Sum level = new Sum();
        level.constant = plant.reservoir().initialMwh();
        IntStream.range(0, problem.hours()).forEach(hour -> {
            output[hour].add(lp.column(0, plant.maxMw() - plant.minMw(hour)), 1).constant = plant.minMw(hour);
            supply[problem.bus(plant.bus())][hour].add(output[hour], 1);
            readers.add((values, schedule) -> schedule.hydroMw(index, hour, output[hour].at(values)));
            if (plant.budgets().isEmpty()) {
                level.add(output[hour], -1).add(lp.column(0, Double.POSITIVE_INFINITY), -1).constant +=
                        plant.inflowMw(hour);
                atLeast(level, hour == problem.hours() - 1 ? plant.reservoir().finalMinMwh() : 0);
                atMost(level, plant.reservoir().capacityMwh());
            }
        });
        int from = 0;
        for (Hydro.Budget budget : plant.budgets()) {
            Sum made = new Sum();
            Arrays.stream(output, from, from + budget.hours()).forEach(mw -> made.add(mw, 1));
            atMost(made, budget.mwh());
            from += budget.hours();
        }
    }

    private void hour(int hour) {
        IntStream.range(0, problem.renewables().size()).forEach(index -> {
            Renewable source = problem.renewables().get(index);
            int curtailed = lp.column(-source.bidPerMwh(), source.availableMw(hour) - source.minimumMw(hour));
            supply[problem.bus(source.bus())][hour].add(curtailed, -1).constant += source.availableMw(hour);
            readers.add((values, schedule) -> schedule.curtailedMw(index, hour, values[curtailed]));
        });
        Sum[] surplus = IntStream.range(0, problem.buses())
                .mapToObj(bus -> surplus(bus, hour))
                .toArray(Sum[]::new);
        Network network = problem.network().orElse(null);
        Sum[] islands = Stream.generate(Sum::new)
                .limit(network == null ? 1 : network.islands())
                .toArray(Sum[]::new);
        if (network != null) {
            limitFlows(network, hour, surplus);
        }
        for (int bus = 0; bus < surplus.length; bus++) {
            islands[network == null ? 0 : network.island(bus)].add(surplus[bus], 1);
        }
        for (Sum island : islands) {
            atLeast(island, 0);
            atMost(island, 0);
        }
        Sum shortfall = slack(problem.reserveShortfallPricePerMwh(), problem.reserveMw(hour));
        atLeast(reserve[hour].add(shortfall, 1), problem.reserveMw(hour));
        readers.add((values, schedule) -> schedule.reserveShortfallMw(hour, shortfall.at(values)));
    }

    private Sum surplus(int bus, int hour) {
        Sum unserved = slack(problem.unservedPricePerMwh(), Math.max(0, problem.demandMw(bus, hour)));
        Sum spilled = slack(problem.spillPricePerMwh(), Double.POSITIVE_INFINITY);
        atLeast(thermal[bus][hour].add(spilled, -1), 0);
        readers.add((values, schedule) ->
                schedule.unservedMw(bus, hour, unserved.at(values)).spilledMw(bus, hour, spilled.at(values)));
        Sum surplus = supply[bus][hour].add(thermal[bus][hour], 1).add(unserved, 1);
        surplus.constant -= problem.demandMw(bus, hour);
        return surplus;
    }

    /** States every limit, after every outage, and moves the links' flows between the buses' surpluses. */
    private void limitFlows(Network network, int hour, Sum[] surplus) {
        Map<String, Sum> flows = new HashMap<>();
        double useful =
                problem.storage().stream().mapToDouble(Storage::chargeMw).sum()
                        + IntStream.range(0, surplus.length)
                                .mapToDouble(bus -> Math.max(0, problem.demandMw(bus, hour)))
                                .sum();
        for (Link link : network.links()) {
            double most = useful
                    + Math.max(
                            0,
                            Math.max(
                                    -link.limit().forwardMw(hour), -link.limit().backwardMw(hour)));
            Sum flow = new Sum().add(lp.column(0, most), 1).add(lp.column(0, most), -1);
            surplus[network.bus(link.from())].add(flow, -1);
            surplus[network.bus(link.to())].add(flow, 1);
            flows.put(link.id(), flow);
            readers.add((values, schedule) -> schedule.linkMw(network.links().indexOf(link), hour, flow.at(values)));
        }
        for (int line = 0; line < network.lines().size(); line++) {
            flows.put(network.lines().get(line).id(), flow(DenseFlow.of(network, line, -1), surplus));
        }
        for (int index = 0; index < network.corridors().size(); index++) {
            Corridor corridor = network.corridors().get(index);
            Sum flow = flows.getOrDefault(corridor.id(), new Sum());
            if (corridor instanceof FlowInterface sum) {
                sum.weights().forEach((id, weight) -> flow.add(flows.get(id), weight));
            }
            Sum overflow = slack(corridor.overflowPricePerMwh(), Double.POSITIVE_INFINITY);
            limit(flow, overflow, corridor.limit(), hour);
            for (int lost : network.outages()) {
                if (corridor instanceof Line line && lost != index) {
                    limit(flow(DenseFlow.of(network, index, lost), surplus), overflow, line.emergencyLimit(), hour);
                }
            }
        }
    }

    private static Sum flow(DenseFlow factors, Sum[] surplus) {
        Sum flow = new Sum();
        flow.constant = factors.loopMw();
        IntStream.range(0, surplus.length).forEach(bus -> flow.add(surplus[bus], factors.perMw()[bus]));
        return flow;
    }

    private void limit(Sum flow, Sum overflow, FlowLimit limit, int hour) {
        atMost(new Sum().add(flow, 1).add(overflow, -1), limit.forwardMw(hour));
        atMost(new Sum().add(flow, -1).add(overflow, -1), limit.backwardMw(hour));
    }

    private Sum slack(double price, double most) {
        return Double.isInfinite(price) ? new Sum() : new Sum().add(lp.column(price, most), 1);
    }

    private double price(Emissions masses) {
        return Arrays.stream(Pollutant.values())
                .mapToDouble(pollutant -> masses.of(pollutant) * problem.emissionPrice(pollutant))
                .sum();
    }

    private void atMost(Sum sum, double limit) {
        lp.atMost(sum.terms, limit - sum.constant);
    }

    private void atLeast(Sum sum, double limit) {
        lp.atLeast(sum.terms, limit - sum.constant);
    }

    private Sum[] sums() {
        return Stream.generate(Sum::new).limit(problem.hours()).toArray(Sum[]::new);
    }
}
