package cems.model.internal.solve;

import cems.model.Network;
import cems.model.Pollutant;
import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Wording;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
import cems.model.internal.network.FlowConstraint;
import cems.model.internal.network.Overflow;
import cems.model.internal.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Explains a case that is proven infeasible, by the rows that a nearly feasible schedule breaks. */
final class Diagnosis {
    private Diagnosis() {}

    static String of(Search search) {
        Instance instance = search.instance;
        List<String> broken = new ArrayList<>();
        search.closest().or(() -> closest(search)).ifPresent(closest -> {
            // Under a cap that cannot be met, hours fall short only to save emissions.
            boolean overCap = instance.coupling.rows(Kind.CAP).anyMatch(row -> closest.violation(row) != 0);
            for (int row = 0; row < instance.coupling.size(); row++) {
                if (closest.violation(row) != 0
                        && (!overCap || instance.coupling.get(row).kind() == Kind.CAP)) {
                    broken.add(describe(instance, closest, row));
                }
            }
            closest.brokenLimits().stream()
                    .filter(limit -> !overCap)
                    .forEach(limit -> broken.add(describe(instance, limit)));
        });
        return "No schedule keeps every rule."
                + (broken.isEmpty() ? "" : " In the closest one found, " + Wording.list(broken) + ".")
                + " Relax that rule, or put a price on "
                + (instance.problem.network().isPresent() ? "overflow, on " : "") + "spilling or on the shortfall.";
    }

    private static Optional<CostedPlan> closest(Search search) {
        TightModel elastic = TightModel.elastic(search.instance, Freedom.everything());
        Optional<double[]> values;
        do {
            values = Highs.solve(new Job(elastic.model(), search::isCutShort).option("mip_rel_gap", 0.01))
                    .values();
        } while (values.filter(elastic::separate).isPresent());
        return values.map(found -> new CostedPlan(search.instance, elastic.plan(found)));
    }

    private static String describe(Instance instance, Overflow overflow) {
        Network network = instance.problem.network().orElseThrow();
        FlowConstraint flow = overflow.constraint();
        return Wording.hour(instance.problem, flow.hour()) + " has " + Wording.amount(overflow.mw())
                + " MW too much flow on "
                + network.corridors().get(flow.corridor()).id()
                + (flow.outage() < 0
                        ? ""
                        : " after the loss of line "
                                + network.lines().get(flow.outage()).id());
    }

    private static String describe(Instance instance, CostedPlan closest, int row) {
        CouplingConstraint constraint = instance.coupling.get(row);
        double amount = closest.violation(row);
        if (constraint.kind() == Kind.CAP) {
            Pollutant pollutant = instance.products.capped.get(constraint.place());
            return "the cap on " + pollutant + " is exceeded by " + Wording.mass(pollutant, amount);
        }
        String island = IntStream.range(0, instance.problem.buses())
                .filter(bus -> constraint.kind() == Kind.BALANCE
                        && instance.coupling.islands > 1
                        && instance.coupling.island(bus) == constraint.place())
                .mapToObj(bus -> " on the island of bus "
                        + instance.problem
                                .network()
                                .orElseThrow()
                                .buses()
                                .get(bus)
                                .id())
                .findFirst()
                .orElse("");
        String where = Wording.hour(instance.problem, constraint.hour()) + island + " has "
                + Wording.amount(Math.abs(amount)) + " MW too ";
        if (amount > 0) {
            return where + "little " + (constraint.kind() == Kind.BALANCE ? "output" : "reserve");
        }
        List<String> running = IntStream.range(0, instance.units())
                .filter(g -> closest.plan().units().get(g).on()[constraint.hour()]
                        && instance.coupling.island(instance.unit(g).bus()) == constraint.place())
                .mapToObj(g -> instance.unit(g).unit.id())
                .toList();
        return where + "much output"
                + (running.isEmpty() ? "" : " (needed on for other hours or rules: " + Wording.list(running) + ")");
    }
}
