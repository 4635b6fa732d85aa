package cems.model.internal.check;

import static cems.model.internal.check.Violations.mw;

import cems.model.Case;
import cems.model.Corridor;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import cems.model.Rule;
import cems.model.Schedule;
import cems.model.Storage;
import java.util.List;
import java.util.stream.IntStream;

/** No corridor exceeds a limit that has no price, and no link carries more than there is any use for. */
final class FlowLimits {
    private FlowLimits() {}

    static void check(Case problem, Schedule schedule, PowerFlow flow, Violations violations) {
        Network network = flow.network;
        for (int hour = 0; hour < problem.hours(); hour++) {
            for (int index = 0; index < network.corridors().size(); index++) {
                Corridor corridor = network.corridors().get(index);
                double excess = flow.overflowMw(index, hour);
                if (Double.isInfinite(corridor.overflowPricePerMwh())
                        && Tolerance.exceeds(excess, 0, flow.terms[hour])) {
                    int lost = flow.worstOutage[index][hour];
                    violations.add(
                            Rule.FLOW_LIMIT,
                            corridor instanceof Line ? "line" : corridor instanceof Link ? "link" : "interface",
                            corridor.id(),
                            hour,
                            "is " + mw(excess) + " over its "
                                    + (lost < 0
                                            ? "limit"
                                            : "emergency limit after the loss of line "
                                                    + network.lines().get(lost).id()));
                }
            }
            links(problem, schedule, network.links(), hour, violations);
        }
    }

    private static void links(Case problem, Schedule schedule, List<Link> links, int hour, Violations violations) {
        double taken = problem.storage().stream().mapToDouble(Storage::chargeMw).sum()
                + IntStream.range(0, problem.buses())
                        .mapToDouble(bus -> Math.max(0, problem.demandMw(bus, hour)))
                        .sum();
        for (int index = 0; index < links.size(); index++) {
            Link link = links.get(index);
            double most = taken
                    - Math.min(
                            0,
                            Math.min(link.limit().forwardMw(hour), link.limit().backwardMw(hour)));
            if (Tolerance.outside(schedule.linkMw(index, hour), -most, most)) {
                violations.add(
                        Rule.FLOW_LIMIT,
                        "link",
                        link.id(),
                        hour,
                        "carries " + mw(schedule.linkMw(index, hour)) + ", but no link may carry more than "
                                + mw(most));
            }
        }
    }
}
