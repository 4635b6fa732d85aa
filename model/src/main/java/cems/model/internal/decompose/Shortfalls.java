package cems.model.internal.decompose;

import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Slack;
import cems.model.internal.instance.CostedPlan;
import cems.model.internal.instance.Instance;
import cems.model.internal.network.Injection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Tells shortfalls that come from rounding from those that come from scarcity. */
final class Shortfalls {
    private static final double LEAST_MW = 1e-4;

    private Shortfalls() {}

    /** The hours in which a plan lacks energy or firm reserve, though the bound prices that at under half its penalty. */
    static SortedSet<Integer> needless(Instance instance, CostedPlan plan, Multipliers multipliers) {
        SortedSet<Integer> hours = new TreeSet<>();
        for (int row = 0; row < instance.coupling.size(); row++) {
            CouplingConstraint constraint = instance.coupling.get(row);
            for (int i = 0; i < constraint.slacks().size(); i++) {
                Slack slack = constraint.slacks().get(i);
                boolean lack = slack.kind() == Slack.Kind.UNSERVED
                        || (instance.reserveIsFirm && slack.kind() == Slack.Kind.RESERVE_SHORTFALL);
                if (lack && plan.taken(row, i) > LEAST_MW && multipliers.values[row] < slack.price() / 2) {
                    hours.add(constraint.hour());
                }
            }
        }
        List<Injection> injections = instance.coupling.injections();
        for (int i = 0; i < injections.size(); i++) {
            Injection each = injections.get(i);
            if (each.slack().kind() == Slack.Kind.UNSERVED
                    && plan.plan().injectedMw()[i] > LEAST_MW
                    && multipliers.price(each.place(), each.hour())
                            < each.slack().price() / 2) {
                hours.add(each.hour());
            }
        }
        return hours;
    }
}
