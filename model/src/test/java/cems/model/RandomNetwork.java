package cems.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Spreads a tiny case over a seeded network of two to four buses, in which each feature is on or off by chance. */
final class RandomNetwork {
    private static final double HARD = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;
    private final Case problem;
    private final int buses;
    private final List<Line> lines = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private RandomNetwork(Case problem, long seed) {
        this.problem = problem;
        random = new SplittableRandom(seed).split();
        buses = random.nextInt(2, 5);
    }

    static Case under(Case problem, long seed) {
        return new RandomNetwork(problem, seed).build();
    }

    private Case build() {
        Network network = network();
        Map<String, double[]> demand = new HashMap<>();
        for (int hour = 0; hour < problem.hours(); hour++) {
            for (int half = 0; half < 2; half++) {
                demand.computeIfAbsent(anyBus(), bus -> new double[problem.hours()])[hour] +=
                        problem.demandMw(hour) / 2;
            }
        }
        // Every bus has some of the wind, so that none is without supply.
        List<Renewable> sources = new ArrayList<>();
        for (Renewable source : problem.renewables()) {
            if (source.name().equals(Renewable.WIND)) {
                double[] share = IntStream.range(0, problem.hours())
                        .mapToDouble(hour -> source.availableMw(hour) / buses)
                        .toArray();
                network.buses()
                        .forEach(bus ->
                                sources.add(new Renewable(source.name(), share, source.bidPerMwh()).atBus(bus.id())));
            } else {
                sources.add(source.atBus(anyBus()));
            }
        }
        return problem.toBuilder()
                .network(network, demand)
                .units(problem.units().stream()
                        .map(unit -> unit.toBuilder().bus(anyBus()).build())
                        .toList())
                .renewables(sources)
                .storage(problem.storage().stream()
                        .map(plant -> plant.atBus(anyBus()))
                        .toList())
                .hydro(problem.hydro().stream()
                        .map(plant -> plant.atBus(anyBus()))
                        .toList())
                .build();
    }

    private Network network() {
        for (int from = 0; from < buses; from++) {
            for (int to = from + 1; to < buses; to++) {
                for (int circuit = 0; circuit < 2 && !chance(circuit == 0 ? 4 : 2) && lines.size() < 5; circuit++) {
                    lines.add(chance(2) ? line("b" + from, "b" + to) : line("b" + to, "b" + from));
                }
                if (chance(4)) {
                    links.add(new Link("dc" + links.size(), "b" + to, "b" + from, limit(), price()));
                }
            }
        }
        Map<String, Double> weights = new HashMap<>();
        lines.stream().filter(line -> chance(3)).forEach(line -> weights.put(line.id(), chance(2) ? 1.0 : -1.0));
        links.stream().filter(link -> chance(2)).forEach(link -> weights.put(link.id(), 0.5));
        Network network = Network.of(
                IntStream.range(0, buses).mapToObj(bus -> new Bus("b" + bus)).toList(),
                lines,
                links,
                weights.isEmpty() ? List.of() : List.of(new FlowInterface("sum", weights, limit(), price())));
        boolean all = chance(2);
        return network.withOutages(network.withAllOutages().outages().stream()
                .filter(line -> all || chance(3))
                .map(line -> lines.get(line).id())
                .toList());
    }

    private Line line(String from, String to) {
        return new Line(
                "l" + lines.size(),
                from,
                to,
                random.nextInt(1, 9) / 20.0,
                chance(5) ? random.nextInt(-3, 4) : 0,
                limit(),
                limit(),
                price());
    }

    private FlowLimit limit() {
        return switch (random.nextInt(8)) {
            case 0, 1 -> FlowLimit.NONE;
            case 2 -> FlowLimit.hourly(hourly(), hourly());
            case 3 -> FlowLimit.of(random.nextInt(3, 50), random.nextInt(-3, 20));
            default -> FlowLimit.of(random.nextInt(5, 50));
        };
    }

    private double[] hourly() {
        return random.ints(problem.hours(), 0, 50).asDoubleStream().toArray();
    }

    private double price() {
        return new double[] {HARD, HARD, 15, 400}[random.nextInt(4)];
    }

    private String anyBus() {
        return "b" + random.nextInt(buses);
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }
}
