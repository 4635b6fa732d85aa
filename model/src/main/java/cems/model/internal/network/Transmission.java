package cems.model.internal.network;

import cems.model.Case;
import cems.model.Corridor;
import cems.model.FlowInterface;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Network;
import cems.model.Renewable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A case's network in terms of what is injected at each place: each bus, and then each link. Demand and the renewables'
 * full output are constants, so an injection is what resources and slacks add to them. Safe for several threads.
 */
public final class Transmission {
    /** An overflow of less is a solver's tolerance. */
    private static final double NOISE_MW = 1e-6;

    public final Network network;
    public final int buses;
    public final int places;

    /** Curtailment, unserved energy, spill and the links' flows, hour by hour. */
    public final List<Injection> injections;

    public final RadialLimits radial;

    private final ShiftFactors shift;
    private final OutageFactors outages;
    private final int lines;
    private final int[] linkFrom;
    private final int[] linkTo;

    /** By hour and bus: the renewables' full output less demand. */
    private final double[][] fixedMw;

    /** By line: what phase shifters drive around the loops. */
    private final double[] loopMw;

    private final Map<FlowConstraint, double[]> factors = new ConcurrentHashMap<>();

    public Transmission(Case problem, Network network) {
        this.network = network;
        buses = problem.buses();
        places = buses + network.links().size();
        lines = network.lines().size();
        linkFrom = network.links().stream()
                .mapToInt(link -> network.bus(link.from()))
                .toArray();
        linkTo = network.links().stream()
                .mapToInt(link -> network.bus(link.to()))
                .toArray();
        shift = new ShiftFactors(network);
        outages = new OutageFactors(network, shift);
        radial = new RadialLimits(problem);
        injections = Injections.of(problem, network);
        fixedMw = new double[problem.hours()][buses];
        for (int hour = 0; hour < problem.hours(); hour++) {
            for (int bus = 0; bus < buses; bus++) {
                fixedMw[hour][bus] = -problem.demandMw(bus, hour);
            }
            for (Renewable source : problem.renewables()) {
                fixedMw[hour][network.bus(source.bus())] += source.availableMw(hour);
            }
        }
        double[] pushed = network.lines().stream()
                .mapToDouble(line -> line.susceptanceMw() * Math.toRadians(line.phaseShiftDegrees()))
                .toArray();
        double[] equivalent = new double[buses];
        for (int line = 0; line < lines; line++) {
            equivalent[shift.from[line]] += pushed[line];
            equivalent[shift.to[line]] -= pushed[line];
        }
        loopMw = shift.flows(equivalent);
        Arrays.setAll(loopMw, line -> loopMw[line] - pushed[line]);
    }

    /** The island that an injection at this place supplies. */
    public int island(int place) {
        return network.island(place < buses ? place : linkTo[place - buses]);
    }

    /** The island that a link draws on, which may be the same, or -1 for a bus. */
    public int sourceIsland(int place) {
        return place < buses ? -1 : network.island(linkFrom[place - buses]);
    }

    /** By island: what must be injected in this hour. */
    public double[] needMw(int hour) {
        double[] need = new double[network.islands()];
        for (int bus = 0; bus < buses; bus++) {
            need[network.island(bus)] -= fixedMw[hour][bus];
        }
        return need;
    }

    /** What the injections must give to a constraint, at their {@link #relief}. */
    public double needMw(FlowConstraint constraint) {
        double[] relief = relief(constraint);
        double fixed = 0;
        for (int bus = 0; bus < buses; bus++) {
            fixed += relief[bus] * fixedMw[constraint.hour()][bus];
        }
        double loop = 0;
        for (Map.Entry<Integer, Double> part : parts(constraint).entrySet()) {
            loop += part.getKey() < lines ? part.getValue() * loopMw[part.getKey()] : 0;
        }
        return constraint.direction() * loop - fixed - limitMw(constraint);
    }

    /** By place: how far each MW injected there moves the flow away from the limit. Nobody changes the array. */
    public double[] relief(FlowConstraint constraint) {
        return factors.computeIfAbsent(
                new FlowConstraint(constraint.corridor(), constraint.outage(), constraint.direction(), 0),
                this::workOutRelief);
    }

    public double overflowPrice(FlowConstraint constraint) {
        return network.corridors().get(constraint.corridor()).overflowPricePerMwh();
    }

    /** The limit, which is infinite if there is no such constraint. */
    public double limitMw(FlowConstraint constraint) {
        FlowLimit limit = constraint.outage() < 0
                ? network.corridors().get(constraint.corridor()).limit()
                : network.lines().get(constraint.corridor()).emergencyLimit();
        return limitMw(limit, constraint.direction(), constraint.hour());
    }

    private static double limitMw(FlowLimit limit, int direction, int hour) {
        return direction > 0 ? limit.forwardMw(hour) : limit.backwardMw(hour);
    }

    /** Contingency screening: each corridor that these injections, by place, take over a limit, the furthest first. */
    public List<Overflow> overflows(int hour, double[] injectedMw) {
        double[] flows = flows(hour, injectedMw);
        double largestLoss = outages.largestLoss(flows);
        List<Overflow> found = new ArrayList<>();
        for (int index = 0; index < flows.length; index++) {
            Corridor corridor = network.corridors().get(index);
            Overflow worst = null;
            for (int direction = -1; direction <= 1; direction += 2) {
                double over = direction * flows[index] - limitMw(corridor.limit(), direction, hour);
                if (over > (worst == null ? NOISE_MW : worst.mw())) {
                    worst = new Overflow(new FlowConstraint(index, -1, direction, hour), over);
                }
                if (corridor instanceof Line line) {
                    over = direction * flows[index] - limitMw(line.emergencyLimit(), direction, hour);
                    worst = outages.worst(
                                    index,
                                    direction,
                                    hour,
                                    over,
                                    worst == null ? NOISE_MW : worst.mw(),
                                    flows,
                                    largestLoss)
                            .orElse(worst);
                }
            }
            if (worst != null) {
                found.add(worst);
            }
        }
        found.sort(Comparator.comparingDouble(Overflow::mw).reversed());
        return found;
    }

    private double[] flows(int hour, double[] injectedMw) {
        double[] net = new double[buses];
        Arrays.setAll(net, bus -> fixedMw[hour][bus] + injectedMw[bus]);
        for (int link = 0; link < linkFrom.length; link++) {
            net[linkFrom[link]] -= injectedMw[buses + link];
            net[linkTo[link]] += injectedMw[buses + link];
        }
        double[] flows = Arrays.copyOf(shift.flows(net), network.corridors().size());
        for (int line = 0; line < lines; line++) {
            flows[line] += loopMw[line];
        }
        System.arraycopy(injectedMw, buses, flows, lines, linkFrom.length);
        for (int index = lines + linkFrom.length; index < flows.length; index++) {
            for (Map.Entry<Integer, Double> part :
                    parts(new FlowConstraint(index, -1, 1, hour)).entrySet()) {
                flows[index] += part.getValue() * flows[part.getKey()];
            }
        }
        return flows;
    }

    /** A constraint's flow as a weighted sum of the flows of lines and links with every line in service. */
    private Map<Integer, Double> parts(FlowConstraint constraint) {
        Map<Integer, Double> parts = new TreeMap<>();
        if (network.corridors().get(constraint.corridor()) instanceof FlowInterface sum) {
            sum.weights().forEach((id, weight) -> parts.put(network.corridor(id), weight));
        } else {
            parts.put(constraint.corridor(), 1.0);
        }
        if (constraint.outage() >= 0) {
            parts.put(constraint.outage(), outages.of(shift.of(constraint.corridor()), constraint.outage()));
        }
        return parts;
    }

    private double[] workOutRelief(FlowConstraint constraint) {
        double[] relief = new double[places];
        parts(constraint).forEach((part, weight) -> {
            if (part < lines) {
                double[] own = shift.of(part);
                IntStream.range(0, buses).forEach(bus -> relief[bus] -= constraint.direction() * weight * own[bus]);
            } else {
                relief[buses + part - lines] -= constraint.direction() * weight;
            }
        });
        // An island's injections sum to 0, so its factors may all be shifted. Centred ones interfere least with its
        // balance.
        IntStream.range(0, buses)
                .boxed()
                .collect(Collectors.groupingBy(network::island))
                .forEach((island, members) -> {
                    double median = members.stream()
                            .mapToDouble(bus -> relief[bus])
                            .sorted()
                            .toArray()[members.size() / 2];
                    members.forEach(
                            bus -> relief[bus] = Math.abs(relief[bus] - median) < 1e-11 ? 0 : relief[bus] - median);
                });
        for (int link = 0; link < linkFrom.length; link++) {
            relief[buses + link] += relief[linkTo[link]] - relief[linkFrom[link]];
        }
        return relief;
    }
}
