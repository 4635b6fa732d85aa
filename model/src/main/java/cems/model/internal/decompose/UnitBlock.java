package cems.model.internal.decompose;

import cems.model.internal.instance.Instance;
import cems.model.internal.instance.UnitPlan;
import cems.model.internal.single.Pin;
import cems.model.internal.single.UnitProgram;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;

/** A unit in the price search, with the commitments that a dive has pinned. */
final class UnitBlock extends Block {

    private final int index;
    private final Pin[] pins;

    private final Instance instance;
    private final UnitProgram program;

    UnitBlock(Instance instance, int index) {
        this.instance = instance;
        this.index = index;
        program = new UnitProgram(instance, index);
        pins = Pin.none(instance.limits.get(index).span);
    }

    @Override
    double solve(double[] prices) {
        return program.solve(prices, pins);
    }

    @Override
    Proposal proposal() {
        UnitPlan plan = program.plan();
        double[] supply = new double[instance.markets.size()];
        return new Proposal(instance.supply(index, plan, supply), supply, plan.on());
    }

    double maxMw() {
        return instance.problem.units().get(index).maxMw();
    }

    /** The weight of the proposals that are on, by hour. */
    double[] onShare() {
        double[] share = new double[pins.length];
        for (Proposal proposal : proposals) {
            for (int t = 0; t < share.length && proposal.weight > 0; t++) {
                share[t] += proposal.on[t] ? proposal.weight : 0;
            }
        }
        return share;
    }

    Proposal heaviest() {
        return Collections.max(proposals, Comparator.comparingDouble(proposal -> proposal.weight));
    }

    /** Pins some hours to a proposal's commitments, and drops the proposals that differ there. */
    void pin(Proposal chosen, int from, int to) {
        for (int t = from; t < to; t++) {
            pins[t] = Pin.to(chosen.on[t]);
        }
        proposals.removeIf(other -> !Arrays.equals(other.on, from, to, chosen.on, from, to));
        double left =
                proposals.stream().mapToDouble(proposal -> proposal.weight).sum();
        proposals.forEach(proposal -> proposal.weight /= left);
    }
}
