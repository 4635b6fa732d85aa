package cems.model.internal.decompose;

import java.util.ArrayList;
import java.util.List;

/** A unit or storage plant as the price search sees it: a mix of the plans that it has proposed, with weights of sum 1. */
abstract sealed class Block permits UnitBlock, StorageBlock {
    private static final int IDLE_ROUNDS_KEPT = 5;

    final List<Proposal> proposals = new ArrayList<>();

    /** The least net cost of any plan at the prices last given: this block's term of the bound. */
    double best;

    /** The same at the search's centre. */
    double bestAtCentre;

    /** How much more than that the mix costs. */
    double regret;

    /** Finds the best plan at these prices, and returns its net cost. */
    abstract double solve(double[] prices);

    /** The plan that the last {@link #solve} found. */
    abstract Proposal proposal();

    /** Answers prices, with a new proposal if it beats the old ones. */
    final void respond(double[] prices) {
        double cheapest = Double.POSITIVE_INFINITY;
        double mix = 0;
        for (Proposal proposal : proposals) {
            double net = proposal.netCost(prices);
            cheapest = Math.min(cheapest, net);
            mix += proposal.weight * net;
            proposal.idleRounds = proposal.weight > 0 ? 0 : proposal.idleRounds + 1;
        }
        best = solve(prices);
        regret = mix - best;
        proposals.removeIf(proposal -> proposal.idleRounds > IDLE_ROUNDS_KEPT);
        if (best < cheapest - 1e-10 * Math.abs(best)) {
            Proposal fresh = proposal();
            fresh.weight = proposals.isEmpty() ? 1 : 0;
            proposals.add(fresh);
        }
    }
}
