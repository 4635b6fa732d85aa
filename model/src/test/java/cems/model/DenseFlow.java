package cems.model;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One line's flow in a tiny network, by Gauss-Jordan elimination. After an outage it solves the network that is left, so
 * it owes nothing to outage factors.
 *
 * @param perMw by bus: the flow for each MW of surplus there
 * @param loopMw the flow that phase shifts drive
 */
record DenseFlow(double[] perMw, double loopMw) {
    /** For the network without the line {@code lost}, or whole if that is -1. */
    static DenseFlow of(Network network, int index, int lost) {
        int buses = network.buses().size();
        // The susceptance matrix, then the identity, then what the phase shifts inject.
        double[][] rows = new double[buses][2 * buses + 1];
        for (int each = 0; each < network.lines().size(); each++) {
            Line line = network.lines().get(each);
            double susceptance = each == lost ? 0 : 100 / line.reactancePu();
            int from = network.bus(line.from());
            int to = network.bus(line.to());
            rows[from][from] += susceptance;
            rows[to][to] += susceptance;
            rows[from][to] -= susceptance;
            rows[to][from] -= susceptance;
            rows[from][2 * buses] += susceptance * Math.toRadians(line.phaseShiftDegrees());
            rows[to][2 * buses] -= susceptance * Math.toRadians(line.phaseShiftDegrees());
        }
        Set<Integer> grounded = new HashSet<>();
        for (int bus = 0; bus < buses; bus++) {
            rows[bus][buses + bus] = 1;
            if (grounded.add(network.island(bus))) {
                rows[bus] = new double[2 * buses + 1];
                rows[bus][bus] = 1;
            }
        }
        eliminate(rows);
        Line line = network.lines().get(index);
        double[] from = rows[network.bus(line.from())];
        double[] to = rows[network.bus(line.to())];
        double[] flow = IntStream.rangeClosed(buses, 2 * buses)
                .mapToDouble(column -> (from[column] - to[column]) * 100 / line.reactancePu())
                .toArray();
        return new DenseFlow(flow, flow[buses] - Math.toRadians(line.phaseShiftDegrees()) * 100 / line.reactancePu());
    }

    private static void eliminate(double[][] rows) {
        for (int pivot = 0; pivot < rows.length; pivot++) {
            double[] lead = rows[pivot];
            double scale = lead[pivot];
            for (int column = 0; column < lead.length; column++) {
                lead[column] /= scale;
            }
            for (double[] other : rows) {
                double factor = other[pivot];
                for (int column = 0; other != lead && column < lead.length; column++) {
                    other[column] -= factor * lead[column];
                }
            }
        }
    }
}
