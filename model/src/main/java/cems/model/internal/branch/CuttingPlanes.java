package cems.model.internal.branch;

import cems.model.internal.decompose.SolverThreads;
import cems.model.internal.instance.Instance;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds cuts that no schedule breaks and a node's convex combination does: up to two for each hour. */
final class CuttingPlanes {
    private CuttingPlanes() {}

    static List<Inequality> brokenBy(Node node, Instance instance, BoundedSlacks slacks, SolverThreads workers) {
        List<Integer> hours = IntStream.range(0, instance.hours).boxed().toList();
        return workers
                .map(
                        hours,
                        hour -> Stream.of(false, true)
                                .map(ofCapacity -> new HourEquation(instance, slacks, node, hour, ofCapacity))
                                .flatMap(equation -> new CutSeparation(instance, node, equation).deepest().stream())
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
