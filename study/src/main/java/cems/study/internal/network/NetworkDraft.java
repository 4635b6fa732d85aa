package cems.study.internal.network;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.CellText;
import cems.model.Bus;
import cems.model.Case;
import cems.model.Corridor;
import cems.model.FlowInterface;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A network as it is read. What the model refuses of it is blamed on the line of the file that stated it. */
public final class NetworkDraft {
    /** Where in a file something stands. */
    @FunctionalInterface
    public interface Origin {
        BadInputException bad(String problem, String fix);

        /** Makes something of what stands here. */
        default <T> T make(Supplier<T> maker) {
            try {
                return maker.get();
            } catch (IllegalArgumentException e) {
                throw bad(String.valueOf(e.getMessage()), "Correct it there");
            }
        }
    }

    private final String busFile;
    private final List<Bus> buses = new ArrayList<>();
    private final Map<String, Origin> busOrigins = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<FlowInterface> interfaces = new ArrayList<>();
    private final Map<String, Corridor> corridors = new HashMap<>();

    /** {@code busFile} is what messages call the list of buses. */
    public NetworkDraft(String busFile) {
        this.busFile = busFile;
    }

    public void addBus(Origin origin, Supplier<Bus> maker) {
        Bus bus = origin.make(maker);
        if (busOrigins.put(bus.id(), origin) != null) {
            throw origin.bad("bus " + CellText.quote(bus.id()) + " stands twice", "Give each bus an id of its own");
        }
        buses.add(bus);
    }

    /** The id, if it is that of a bus. */
    public String bus(Origin origin, String id) {
        if (!busOrigins.containsKey(id)) {
            throw origin.bad(
                    id.isEmpty() ? "the bus is blank" : "there is no bus " + CellText.quote(id) + " in " + busFile,
                    "Give the id of one of its buses, or add the bus there");
        }
        return id;
    }

    public void add(Origin origin, Supplier<Corridor> maker) {
        Corridor corridor = origin.make(maker);
        if (corridor.id().isEmpty() || corridors.put(corridor.id(), corridor) != null) {
            throw origin.bad(
                    "the id " + CellText.quote(corridor.id()) + " is blank or stands twice",
                    "Give each line an id of its own");
        }
        if (corridor instanceof Line line) {
            lines.add(line);
        } else if (corridor instanceof Link link) {
            links.add(link);
        } else {
            interfaces.add((FlowInterface) corridor);
        }
    }

    public boolean hasLineOrLink(String id) {
        return corridors.containsKey(id) && !(corridors.get(id) instanceof FlowInterface);
    }

    public Network network() {
        if (buses.isEmpty()) {
            throw new BadInputException(busFile + " has no buses. Add a row for each.");
        }
        return Network.of(buses, lines, links, interfaces);
    }

    /** The ids of the lines whose loss would split the network, so that no schedule can be secured against it. */
    public static Set<String> bridges(Network network) {
        Set<String> bridges = network.lines().stream().map(Line::id).collect(Collectors.toCollection(HashSet::new));
        network.withAllOutages()
                .outages()
                .forEach(line -> bridges.remove(network.lines().get(line).id()));
        return bridges;
    }

    /** Builds a case on this network. Demand on an island with no supply is blamed on its bus. */
    public Case build(Case.Builder problem) {
        try {
            return problem.build();
        } catch (IllegalArgumentException e) {
            String message = String.valueOf(e.getMessage());
            for (Map.Entry<String, Origin> bus : busOrigins.entrySet()) {
                if (message.startsWith("bus " + bus.getKey() + " has demand")) {
                    throw bus.getValue().bad(message, "Add the line that joins it, or a unit on its island");
                }
            }
            throw new BadInputException("The case of " + busFile + " cannot be used: " + message + ".", e);
        }
    }
}
