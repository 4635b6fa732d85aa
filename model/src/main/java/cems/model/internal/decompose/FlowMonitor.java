package cems.model.internal.decompose;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Supply;
import cems.model.internal.network.FlowConstraint;
import cems.model.internal.network.Overflow;
import cems.model.internal.network.Transmission;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chooses the flow constraints that the bundle method prices: violated ones join, and those that stay slack leave. */
final class FlowMonitor {
    private static final int MOST_NEW_PER_HOUR = 5;
    private static final int IDLE_ROUNDS_KEPT = 8;

    /** The convex combination is no more exact than this. */
    private static final double NEGLIGIBLE_MW = 0.01;

    /** Screening costs more than the rest of a round, so an hour in which it found nothing waits this many. */
    private static final int SCREENING_INTERVAL = 4;

    private final Map<Integer, Integer> quietRounds = new HashMap<>();
    private final Map<FlowConstraint, Integer> idleRounds = new HashMap<>();
    private boolean clear = true;

    /** Whether the last round screened every hour and found nothing. If not, the next one screens them all. */
    boolean confirmNoneViolated() {
        quietRounds.clear();
        return clear;
    }

    /** The constraints for the next round, if they are to change. */
    Optional<Coupling> revise(Transmission grid, Supply combination, Multipliers centre, Multipliers trial) {
        Coupling coupling = centre.coupling;
        Set<FlowConstraint> next = new LinkedHashSet<>(coupling.flows);
        clear = true;
        for (int hour = 0; hour < combination.injectedMw.length; hour++) {
            if (quietRounds.merge(hour, 1, Integer::sum) % SCREENING_INTERVAL != 1) {
                clear = false;
                continue;
            }
            boolean found = next.addAll(grid.overflows(hour, combination.injectedMw[hour]).stream()
                    .filter(overflow -> !grid.radial.covers(overflow.constraint()))
                    .filter(overflow -> overflow.mw() > NEGLIGIBLE_MW && !next.contains(overflow.constraint()))
                    .limit(MOST_NEW_PER_HOUR)
                    .map(Overflow::constraint)
                    .toList());
            if (found) {
                quietRounds.remove(hour);
            }
        }
        boolean added = next.size() > coupling.flows.size();
        clear &= !added;
        for (int row = coupling.firstFlowRow(0); row < coupling.size(); row++) {
            FlowConstraint flow = coupling.flow(row);
            if (centre.values[row] > 0 || trial.values[row] > 0) {
                idleRounds.remove(flow);
            } else if (idleRounds.merge(flow, 1, Integer::sum) > IDLE_ROUNDS_KEPT) {
                idleRounds.remove(flow);
                next.remove(flow);
            }
        }
        return added || next.size() < coupling.flows.size() ? Optional.of(coupling.monitoring(next)) : Optional.empty();
    }
}
