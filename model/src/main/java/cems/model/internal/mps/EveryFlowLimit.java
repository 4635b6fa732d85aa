package cems.model.internal.mps;

import cems.model.Case;
import cems.model.FlowLimit;
import cems.model.Network;
import cems.model.internal.network.FlowConstraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every limit of a network. Our solver adds them as they are violated, but a file must state them all. */
final class EveryFlowLimit {
    /** Each limit's row has a shift factor for each bus. */
    private static final int MOST_FACTORS = 5_000_000;

    private final Case problem;
    private final List<FlowConstraint> all = new ArrayList<>();

    private EveryFlowLimit(Case problem) {
        this.problem = problem;
    }

    static List<FlowConstraint> all(Case problem) {
        EveryFlowLimit limits = new EveryFlowLimit(problem);
        problem.network().ifPresent(limits::add);
        return limits.all;
    }

    private void add(Network network) {
        for (int corridor = 0; corridor < network.corridors().size(); corridor++) {
            add(corridor, -1, network.corridors().get(corridor).limit());
        }
        for (int outage : network.outages()) {
            for (int line = 0; line < network.lines().size(); line++) {
                if (line != outage) {
                    add(line, outage, network.lines().get(line).emergencyLimit());
                }
            }
        }
    }

    private void add(int corridor, int outage, FlowLimit limit) {
        for (int hour = 0; hour < problem.hours(); hour++) {
            if (Double.isFinite(limit.forwardMw(hour))) {
                all.add(new FlowConstraint(corridor, outage, 1, hour));
            }
            if (Double.isFinite(limit.backwardMw(hour))) {
                all.add(new FlowConstraint(corridor, outage, -1, hour));
            }
        }
        if ((long) all.size() * problem.buses() > MOST_FACTORS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "An MPS file must state every flow limit, and this network's have more than the limit of %,d shift"
                            + " factors. Take fewer hours or line outages, or export it for PyPSA.",
                    MOST_FACTORS));
        }
    }
}
