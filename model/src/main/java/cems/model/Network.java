package cems.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Buses, and the corridors between them. Buses that lines join form an island, which balances alone but for its links.
 * Buses and corridors are numbered by their place in this network's lists. Immutable.
 */
public final class Network {
    private final List<Bus> buses;
    private final List<Line> lines;
    private final List<Link> links;
    private final List<FlowInterface> interfaces;
    private final List<Corridor> corridors;
    private final List<Integer> outages;
    private final Map<String, Integer> busNumbers = new HashMap<>();
    private final Map<String, Integer> corridorNumbers = new HashMap<>();
    private final Topology topology;

    private Network(
            List<Bus> buses,
            List<Line> lines,
            List<Link> links,
            List<FlowInterface> interfaces,
            List<Integer> outages) {
        this.buses = List.copyOf(buses);
        this.lines = List.copyOf(lines);
        this.links = List.copyOf(links);
        this.interfaces = List.copyOf(interfaces);
        this.outages = outages;
        corridors = Stream.of(lines, links, interfaces)
                .<Corridor>flatMap(List::stream)
                .toList();
        Require.that(!buses.isEmpty(), "a network needs at least one bus");
        buses.forEach(bus -> number(busNumbers, "bus ", bus.id()));
        corridors.forEach(corridor -> number(corridorNumbers, "line, link or interface ", corridor.id()));
        links.forEach(link -> ends("link " + link.id(), link.from(), link.to()));
        for (FlowInterface sum : interfaces) {
            sum.weights()
                    .keySet()
                    .forEach(id -> Require.that(
                            corridorNumbers.getOrDefault(id, corridors.size()) < lines.size() + links.size(),
                            "interface " + sum.id() + " holds " + id + ", which is no line or link of the network"));
        }
        topology = new Topology(
                buses.size(),
                lines.stream()
                        .map(line -> ends("line " + line.id(), line.from(), line.to()))
                        .toList());
    }

    /**
     * A network that is secured against no outage.
     *
     * @throws IllegalArgumentException naming an id that stands twice, or is unknown
     */
    public static Network of(List<Bus> buses, List<Line> lines, List<Link> links, List<FlowInterface> interfaces) {
        return new Network(buses, lines, links, interfaces, List.of());
    }

    /**
     * The same, with every emergency limit kept after the loss of any one of these lines, with no redispatch.
     *
     * @throws IllegalArgumentException for a line that is unknown, or whose loss would split its island
     */
    public Network withOutages(Collection<String> lineIds) {
        for (String id : lineIds) {
            int line = corridorNumbers.getOrDefault(id, lines.size());
            Require.that(
                    line < lines.size(), "the outage of " + id + " is listed, but it is no AC line of the network");
            Require.that(
                    !topology.splits(line),
                    "the outage of line " + id
                            + " would split the grid, which no schedule can ride through; take it off the list");
        }
        return new Network(
                buses,
                lines,
                links,
                interfaces,
                lineIds.stream().map(this::corridor).distinct().sorted().toList());
    }

    /** The same, for every line whose loss does not split its island. */
    public Network withAllOutages() {
        return new Network(
                buses,
                lines,
                links,
                interfaces,
                IntStream.range(0, lines.size())
                        .filter(line -> !topology.splits(line))
                        .boxed()
                        .toList());
    }

    public List<Bus> buses() {
        return buses;
    }

    public List<Line> lines() {
        return lines;
    }

    public List<Link> links() {
        return links;
    }

    public List<FlowInterface> interfaces() {
        return interfaces;
    }

    /** The lines, then the links, then the interfaces. */
    public List<Corridor> corridors() {
        return corridors;
    }

    /** The numbers of the lines whose outage is secured against, in order. */
    public List<Integer> outages() {
        return outages;
    }

    /** The number of the bus with this id, or -1. */
    public int bus(String id) {
        return busNumbers.getOrDefault(id, -1);
    }

    /** The number of the corridor with this id, or -1. */
    public int corridor(String id) {
        return corridorNumbers.getOrDefault(id, -1);
    }

    public int islands() {
        return topology.islands();
    }

    /** The number of a bus's island. Islands are numbered in the order of their first buses. */
    public int island(int bus) {
        return topology.island(bus);
    }

    /** The groups of buses that lines and links together join. */
    Topology withLinks() {
        return new Topology(
                buses.size(),
                Stream.concat(
                                lines.stream().map(line -> ends(line.id(), line.from(), line.to())),
                                links.stream().map(link -> ends(link.id(), link.from(), link.to())))
                        .toList());
    }

    Network window(int from, int to) {
        return new Network(
                buses,
                lines.stream()
                        .map(line -> new Line(
                                line.id(),
                                line.from(),
                                line.to(),
                                line.reactancePu(),
                                line.phaseShiftDegrees(),
                                line.limit().window(from, to),
                                line.emergencyLimit().window(from, to),
                                line.overflowPricePerMwh()))
                        .toList(),
                links.stream()
                        .map(link -> new Link(
                                link.id(),
                                link.from(),
                                link.to(),
                                link.limit().window(from, to),
                                link.overflowPricePerMwh()))
                        .toList(),
                interfaces.stream()
                        .map(sum -> new FlowInterface(
                                sum.id(), sum.weights(), sum.limit().window(from, to), sum.overflowPricePerMwh()))
                        .toList(),
                outages);
    }

    private static void number(Map<String, Integer> numbers, String kind, String id) {
        Require.that(!id.isBlank(), "the id of a " + kind + "is blank");
        Require.that(numbers.put(id, numbers.size()) == null, kind + id + " stands twice");
    }

    private int[] ends(String name, String from, String to) {
        for (String end : List.of(from, to)) {
            Require.that(bus(end) >= 0, name + " ends at bus " + end + ", which is not in the network");
        }
        return new int[] {bus(from), bus(to)};
    }
}
