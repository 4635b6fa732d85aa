package cems.model.internal.solve;

import cems.model.Pollutant;
import cems.model.internal.highs.Highs;
import cems.model.internal.highs.Job;
import cems.model.internal.instance.Candidate;
import cems.model.internal.instance.Instance;
import cems.model.internal.lp.Name;
import cems.model.internal.milp.Freedom;
import cems.model.internal.milp.TightModel;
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
            boolean overCap = IntStream.range(instance.capRow(0), instance.markets.size())
                    .anyMatch(row -> closest.violation(row) != 0);
            for (int row = overCap ? instance.capRow(0) : 0; row < instance.markets.size(); row++) {
                if (closest.violation(row) != 0) {
                    broken.add(describe(instance, closest, row));
                }
            }
        });
        return "No schedule keeps every rule."
                + (broken.isEmpty() ? "" : " In the closest one found, " + Wording.list(broken) + ".")
                + " Relax that rule, or put a price on spilling or on the shortfall.";
    }

    private static Optional<Candidate> closest(Search search) {
        TightModel elastic = TightModel.elastic(search.instance, Freedom.everything());
        return Highs.solve(new Job(elastic.model(), search::isCutShort).option("mip_rel_gap", 0.01))
                .values()
                .map(values -> new Candidate(search.instance, elastic.plan(values)));
    }

    private static String describe(Instance instance, Candidate closest, int row) {
        Name name = instance.markets.get(row).name();
        double amount = closest.violation(row);
        if (name.hour() < 0) {
            return "the cap on " + name.owner() + " is exceeded by "
                    + Wording.mass(Pollutant.valueOf(name.owner()), amount);
        }
        String where =
                Wording.hour(instance.problem, name.hour()) + " has " + Wording.amount(Math.abs(amount)) + " MW too ";
        if (amount > 0) {
            return where + "little " + (row < instance.hours ? "output" : "reserve");
        }
        List<String> running = IntStream.range(0, instance.units())
                .filter(g -> closest.plan().units().get(g).on()[row])
                .mapToObj(g -> instance.problem.units().get(g).id())
                .toList();
        return where + "much output"
                + (running.isEmpty() ? "" : " (needed on for other hours or rules: " + Wording.list(running) + ")");
    }
}
