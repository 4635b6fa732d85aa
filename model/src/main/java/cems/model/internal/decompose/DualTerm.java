package cems.model.internal.decompose;

import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Slack;
import java.util.List;

/** A coupling constraint's term of the dual function, and its multiplier's proximal step. */
final class DualTerm {
    private final double need;
    private final double[] slackPrice;

    /** The amount taken from all slacks at a price just above each one's. */
    private final double[] takenAbove;

    private final double slacksAtLeast;

    DualTerm(CouplingConstraint constraint) {
        need = constraint.need();
        List<Slack> slacks = constraint.slacks();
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

    /** The price p at which p = centre + step x (need - supplied - what the slacks give at p). */
    double at(double centre, double step, double supplied) {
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
    double boundTerm(double price) {
        double term = price * (need - takenAbove[0]) + slacksAtLeast;
        for (int i = 1; i < slackPrice.length - 1 && slackPrice[i] < price; i++) {
            term += (slackPrice[i] - price) * (takenAbove[i] - takenAbove[i - 1]);
        }
        return term;
    }
}
