package cems.model.internal.decompose;

import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Slack;
import cems.model.internal.network.Injection;
import java.util.List;
import java.util.stream.IntStream;

/** A network's injections in the bundle method. Each is one bounded variable, so it needs no columns. */
final class InjectionPool {
    final List<Injection> all;

    /** The master problem's amount of each. */
    final double[] mw;

    /** Those that the master problem may move. */
    int[] inPlay = {};

    /** Their term of the bound at the multipliers last given, and how much more than that the amounts cost. */
    double best;

    double regret;

    InjectionPool(List<Injection> all) {
        this.all = all;
        mw = all.stream().mapToDouble(injection -> injection.slack().within(0)).toArray();
    }

    /** Solves each one's subproblem, which is to go to the bound that the price favours. */
    void evaluate(Multipliers multipliers) {
        best = 0;
        regret = 0;
        IntStream.Builder movable = IntStream.builder();
        double[] prices = {};
        int hour = -1;
        for (int i = 0; i < mw.length; i++) {
            Injection injection = all.get(i);
            if (injection.hour() != hour) {
                hour = injection.hour();
                prices = multipliers.prices(hour);
            }
            Slack slack = injection.slack();
            double net = slack.price() - prices[injection.place()];
            double least = net * (net > 0 ? slack.least() : slack.most());
            best += least;
            regret += net * mw[i] - least;
            if (mw[i] != 0 || injection.isInPlayAt(prices[injection.place()])) {
                movable.add(i);
            }
        }
        inPlay = movable.build().toArray();
    }
}
