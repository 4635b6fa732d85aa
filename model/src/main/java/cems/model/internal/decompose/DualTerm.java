package cems.model.internal.decompose;

import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Slack;
import java.util.List;

/** A coupling constraint's term of the dual function, and its multiplier's proximal step. */
public final class DualTerm {
    private final double need;
    private final double[] slackPrice;

    /** The amount taken from all slacks at a price just above each one's. */
    private final double[] takenAbove;

    private final double slacksAtLeast;

    DualTerm(CouplingConstraint constraint) {
        this(constraint.need(), constraint.slacks());
    }

    private DualTerm(double need, List<Slack> slacks) {
        this.need = need;
        slackPrice = slacks.stream().mapToDouble(Slack::price).toArray();
        takenAbove = new double[slacks.size()];
        slacksAtLeast = slacks.stream()
                .skip(1)
                .mapToDouble(slack -> slack.price() * slack.least())
                .sum();
        takenAbove[0] = slacks.stream().skip(1).mapToDouble(Slack::least).sum();
        for (int i = 1; i < takenAbove.length; i++) {
            takenAbove[i] =
                    takenAbove[i - 1] + slacks.get(i).most() - slacks.get(i).least();
        }
    }

    /** The term of a row whose multiplier may lie anywhere between two prices, and that has no other slack. */
    public static DualTerm between(double need, double lowestPrice, double highestPrice) {
        return new DualTerm(
                need,
                List.of(
                        new Slack(Slack.Kind.VIOLATION, 0, lowestPrice, Double.NEGATIVE_INFINITY, 0),
                        new Slack(Slack.Kind.VIOLATION, 0, highestPrice, 0, Double.POSITIVE_INFINITY)));
    }

    /** The price p at which p = centre + step x (need - supplied - what the slacks give at p). */
    public double at(double centre, double step, double supplied) {
        double open = need - supplied;
        for (int i = 0; i < slackPrice.length - 1; i++) {
            double price = centre + step * (open - takenAbove[i]);
            if (price <= slackPrice[i + 1]) {
                return Math.max(price, slackPrice[i]);
            }
        }
        return slackPrice[slackPrice.length - 1];
    }

    /** This row's term of the bound: the need at this price, and the slacks' least net cost. */
    public double boundTerm(double price) {
        double term = price * (need - takenAbove[0]) + slacksAtLeast;
        for (int i = 1; i < slackPrice.length - 1 && slackPrice[i] < price; i++) {
            term += (slackPrice[i] - price) * (takenAbove[i] - takenAbove[i - 1]);
        }
        return term;
    }
}
