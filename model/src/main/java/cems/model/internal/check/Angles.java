package cems.model.internal.check;

import cems.model.Line;
import cems.model.Network;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Voltage angles from injections, by Kron reduction: each bus in turn is replaced by lines among its neighbours, to whom
 * it hands its injection. The last bus of each island is left with no neighbour, and has the angle 0.
 */
final class Angles {
    /** A bus whose susceptances cancel to this share of their size waits until a neighbour has gone. */
    private static final double CANCELLED = 1e-7;

    private final int[] order;
    private final int[][] neighbours;
    private final double[][] shares;
    private final double[] radiansPerMw;

    Angles(Network network) {
        int buses = network.buses().size();
        List<Map<Integer, Double>> joined =
                Stream.<Map<Integer, Double>>generate(HashMap::new).limit(buses).toList();
        for (Line line : network.lines()) {
            joined.get(network.bus(line.from())).merge(network.bus(line.to()), line.susceptanceMw(), Double::sum);
            joined.get(network.bus(line.to())).merge(network.bus(line.from()), line.susceptanceMw(), Double::sum);
        }
        order = new int[buses];
        neighbours = new int[buses][];
        shares = new double[buses][];
        radiansPerMw = new double[buses];
        // Taking the bus with the fewest neighbours first keeps the new lines few.
        int[] rank = new int[buses];
        TreeSet<Integer> waiting =
                new TreeSet<>(Comparator.<Integer>comparingInt(bus -> rank[bus]).thenComparingInt(bus -> bus));
        IntConsumer queue = bus -> {
            waiting.remove(bus);
            rank[bus] =
                    cancels(joined.get(bus).values()) ? buses : joined.get(bus).size();
            waiting.add(bus);
        };
        IntStream.range(0, buses).forEach(queue);
        for (int step = 0; step < buses; step++) {
            int bus = waiting.first();
            if (rank[bus] == buses) {
                throw new IllegalArgumentException(
                        "The reactances around bus " + network.buses().get(bus).id()
                                + " cancel out, so DC power flow has no solution. Check those that are negative.");
            }
            waiting.remove(bus);
            order[step] = bus;
            eliminate(bus, joined);
            Arrays.stream(neighbours[bus]).forEach(queue);
        }
    }

    private static boolean cancels(Collection<Double> susceptances) {
        double sum = 0;
        double size = 0;
        for (double each : susceptances) {
            sum += each;
            size += Math.abs(each);
        }
        return !susceptances.isEmpty() && Math.abs(sum) <= CANCELLED * size;
    }

    private void eliminate(int bus, List<Map<Integer, Double>> joined) {
        int[] around =
                joined.get(bus).keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] susceptance = joined.get(bus).values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        double total = Arrays.stream(susceptance).sum();
        neighbours[bus] = around;
        shares[bus] = Arrays.stream(susceptance).map(each -> each / total).toArray();
        radiansPerMw[bus] = around.length == 0 ? 0 : 1 / total;
        for (int i = 0; i < around.length; i++) {
            joined.get(around[i]).remove(bus);
            for (int j = 0; j < around.length; j++) {
                if (i != j) {
                    joined.get(around[i]).merge(around[j], susceptance[i] * susceptance[j] / total, Double::sum);
                }
            }
        }
    }

    /** Turns MW by bus into radians by bus, in place. */
    void solve(double[] values) {
        for (int bus : order) {
            for (int i = 0; values[bus] != 0 && i < neighbours[bus].length; i++) {
                values[neighbours[bus][i]] += shares[bus][i] * values[bus];
            }
        }
        for (int step = order.length - 1; step >= 0; step--) {
            int bus = order[step];
            double angle = values[bus] * radiansPerMw[bus];
            for (int i = 0; i < neighbours[bus].length; i++) {
                angle += shares[bus][i] * values[neighbours[bus][i]];
            }
            values[bus] = angle;
        }
    }
}
