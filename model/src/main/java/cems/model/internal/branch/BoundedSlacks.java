package cems.model.internal.branch;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Slack;
import cems.model.internal.decompose.DualTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Curtailment, spill, unserved energy and reserve shortfall as variables of their own. A cut holds them too, so they
 * can no longer be cleared within one constraint.
 */
final class BoundedSlacks {
    /**
     * All of a row's slacks at one price.
     *
     * @param index its place among all slacks
     */
    record Variable(int index, int row, boolean ofEnergy, double price, double least, double most) {}

    /** By hour. */
    final List<List<Variable>> variables;

    /** The coupling constraints with only their unbounded slacks. */
    final List<DualTerm> rows = new ArrayList<>();

    private int count;

    BoundedSlacks(Coupling coupling) {
        variables = Stream.<List<Variable>>generate(ArrayList::new)
                .limit(coupling.products.hours)
                .toList();
        for (int row = 0; row < coupling.size(); row++) {
            CouplingConstraint constraint = coupling.get(row);
            List<Slack> slacks = constraint.slacks();
            Map<Double, double[]> ranges = new TreeMap<>();
            for (Slack slack : slacks.subList(1, slacks.size() - 1)) {
                double[] range = ranges.computeIfAbsent(slack.price() + 0.0, price -> new double[2]);
                range[0] += slack.least();
                range[1] += slack.most();
            }
            boolean ofEnergy = constraint.kind() == CouplingConstraint.Kind.BALANCE;
            for (Map.Entry<Double, double[]> each : ranges.entrySet()) {
                double[] range = each.getValue();
                variables
                        .get(constraint.hour())
                        .add(new Variable(count++, row, ofEnergy, each.getKey(), range[0], range[1]));
            }
            rows.add(DualTerm.between(constraint.need(), constraint.lowestPrice(), constraint.highestPrice()));
        }
    }

    int count() {
        return count;
    }
}
