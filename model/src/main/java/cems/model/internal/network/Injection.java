package cems.model.internal.network;

import cems.model.internal.coupling.Slack;

/**
 * A slack that has a place in the network, and so takes part in flow constraints as well as in a balance.
 *
 * @param place a bus's number, or for a link the number of buses plus its own
 */
public record Injection(int place, int hour, Slack slack) {
    /** Whether it is 0 but at extreme prices, as unserved energy and spill are. Most injections are such. */
    public boolean isLastResort() {
        return slack.kind() == Slack.Kind.UNSERVED || slack.kind() == Slack.Kind.SPILLED;
    }

    /** Whether it has any use at this price, or might at one nearby. */
    public boolean isInPlayAt(double price) {
        return !isLastResort()
                || (slack.most() > 0 ? price - slack.price() : slack.price() - price) > -0.2 * Math.abs(slack.price());
    }
}
