package cems.model.internal.coupling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A constraint that ties resources together: what they supply, plus what is taken from the slacks, equals the need.
 *
 * @param place a balance's island, a limit's corridor, or the number of a cap's pollutant among those capped
 * @param hour -1 for the whole horizon
 * @param slacks by rising price, with a violation at each end
 */
public record CouplingConstraint(Kind kind, int place, int hour, double need, List<Slack> slacks) {
    /** What a constraint holds. */
    public enum Kind {
        /** Equation 16. */
        BALANCE,
        RESERVE,
        /** Emissions count as negative supply. */
        CAP,
        /** A limit on a flow. What moves the flow away from it counts as supply. */
        FLOW
    }

    /** Adds the violations, and sorts. */
    static CouplingConstraint of(
            Kind kind, int place, int hour, double need, List<Slack> slacks, double violationPrice) {
        List<Slack> all = new ArrayList<>(slacks);
        all.removeIf(slack -> !slack.isOpen());
        if (all.stream().noneMatch(slack -> slack.kind() == Slack.Kind.UNUSED)) {
            all.add(new Slack(Slack.Kind.VIOLATION, 0, -violationPrice, Double.NEGATIVE_INFINITY, 0));
        }
        all.add(new Slack(Slack.Kind.VIOLATION, 0, violationPrice, 0, Double.POSITIVE_INFINITY));
        all.sort(Comparator.comparingDouble(Slack::price));
        return new CouplingConstraint(kind, place, hour, need, List.copyOf(all));
    }

    /**
     * The cheapest amounts to take from the slacks, in their order, so that they sum to {@code residual}.
     *
     * @param spillable the units' output, of which no more can be spilled
     */
    public double[] clear(double residual, double spillable) {
        double[] taken = new double[slacks.size()];
        double open = residual;
        for (int i = 1; i < taken.length; i++) {
            Slack slack = slacks.get(i);
            taken[i] = slack.kind() == Slack.Kind.SPILLED ? Math.max(slack.least(), -spillable) : slack.least();
            open -= taken[i];
        }
        // The first slack is unbounded below, and ends at 0.
        taken[0] = Math.min(0, open);
        open -= taken[0];
        for (int i = 1; i < taken.length; i++) {
            double more = Math.min(open, slacks.get(i).most() - taken[i]);
            taken[i] += more;
            open -= more;
        }
        return taken;
    }

    /** The nearest multiplier that gives a finite bound. */
    public double inRange(double multiplier) {
        return Math.max(lowestPrice(), Math.min(multiplier, highestPrice()));
    }

    public double lowestPrice() {
        return slacks.get(0).price();
    }

    public double highestPrice() {
        return slacks.get(slacks.size() - 1).price();
    }
}
