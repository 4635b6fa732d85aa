package cems.model.internal.network;

import cems.model.Line;
import cems.model.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Power transfer distribution factors, from a sparse LU factorisation of the susceptance matrix. Safe for several threads. */
final class ShiftFactors {
    final int[] from;
    final int[] to;

    private final double[] susceptance;

    /** Each bus's row of the matrix. */
    private final int[] position;

    /** One bus of each island, whose angle is 0. */
    private final boolean[] reference;

    /** LU and not Cholesky, since series capacitors make the matrix indefinite. */
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);

    ShiftFactors(Network network) {
        int buses = network.buses().size();
        from = network.lines().stream()
                .mapToInt(line -> network.bus(line.from()))
                .toArray();
        to = network.lines().stream().mapToInt(line -> network.bus(line.to())).toArray();
        susceptance = network.lines().stream().mapToDouble(Line::susceptanceMw).toArray();
        position = new int[buses];
        reference = new boolean[buses];
        orderByMinimumDegree();
        Map<List<Integer>, Double> cells = new HashMap<>();
        for (int line = 0; line < from.length; line++) {
            for (int one : new int[] {from[line], to[line]}) {
                for (int other : new int[] {from[line], to[line]}) {
                    if (!reference[one] && !reference[other]) {
                        cells.merge(
                                List.of(position[one], position[other]),
                                one == other ? susceptance[line] : -susceptance[line],
                                Double::sum);
                    }
                }
            }
        }
        DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(buses, buses, cells.size() + buses);
        cells.forEach((cell, value) -> matrix.addItem(cell.get(0), cell.get(1), value));
        IntStream.range(0, buses)
                .filter(bus -> reference[bus])
                .forEach(bus -> matrix.addItem(position[bus], position[bus], 1));
        if (!solver.setA(DConvertMatrixStruct.convert(matrix, new DMatrixSparseCSC(buses, buses)))) {
            throw new IllegalArgumentException(
                    "The network's reactances cancel out, so DC power flow has no solution. Check those that are negative.");
        }
    }

    /** Tinney's second scheme, which keeps the factors sparse. EJML has no ordering of its own. */
    private void orderByMinimumDegree() {
        List<Set<Integer>> adjacent = Stream.<Set<Integer>>generate(HashSet::new)
                .limit(position.length)
                .toList();
        for (int line = 0; line < from.length; line++) {
            adjacent.get(from[line]).add(to[line]);
            adjacent.get(to[line]).add(from[line]);
        }
        TreeSet<Integer> left = new TreeSet<>(
                Comparator.<Integer>comparingInt(bus -> adjacent.get(bus).size())
                        .thenComparing(Comparator.reverseOrder()));
        IntStream.range(0, position.length).forEach(left::add);
        for (int next = 0; next < position.length; next++) {
            Integer bus = left.first();
            left.remove(bus);
            position[bus] = next;
            reference[bus] = adjacent.get(bus).isEmpty();
            for (Integer neighbour : adjacent.get(bus)) {
                left.remove(neighbour);
                adjacent.get(neighbour).addAll(adjacent.get(bus));
                adjacent.get(neighbour).remove(neighbour);
                adjacent.get(neighbour).remove(bus);
                left.add(neighbour);
            }
        }
    }

    /** The flow on each line for these injections by bus, with no phase shift. */
    double[] flows(double[] injectedMw) {
        double[] angle = solve(injectedMw);
        double[] flows = new double[from.length];
        Arrays.setAll(flows, line -> susceptance[line] * (angle[from[line]] - angle[to[line]]));
        return flows;
    }

    /** By bus: the line's flow for each MW sent from there to the island's reference. The matrix is symmetric. */
    double[] of(int line) {
        double[] ends = new double[position.length];
        ends[from[line]] = susceptance[line];
        ends[to[line]] = -susceptance[line];
        return solve(ends);
    }

    private synchronized double[] solve(double[] byBus) {
        DMatrixRMaj right = new DMatrixRMaj(position.length, 1);
        for (int bus = 0; bus < position.length; bus++) {
            right.data[position[bus]] = reference[bus] ? 0 : byBus[bus];
        }
        DMatrixRMaj solution = new DMatrixRMaj(position.length, 1);
        solver.solve(right, solution);
        double[] result = new double[position.length];
        Arrays.setAll(result, bus -> solution.data[position[bus]]);
        return result;
    }
}
