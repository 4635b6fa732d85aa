package cems.model.internal.network;

import cems.model.Case;
import cems.model.Link;
import cems.model.Network;
import cems.model.Storage;
import cems.model.internal.coupling.Slack;
import java.util.ArrayList;
import java.util.List;

/** Lists a network's slacks. */
final class Injections {
    private Injections() {}

    static List<Injection> of(Case problem, Network network) {
        double[] capacity = Slack.spillableMw(problem);
        double charging =
                problem.storage().stream().mapToDouble(Storage::chargeMw).sum();
        List<Injection> all = new ArrayList<>();
        for (int hour = 0; hour < problem.hours(); hour++) {
            double useful = charging;
            for (int bus = 0; bus < problem.buses(); bus++) {
                useful += Math.max(0, problem.demandMw(bus, hour));
                all.add(new Injection(bus, hour, Slack.spill(problem, bus, capacity[bus])));
                all.add(new Injection(bus, hour, Slack.unserved(problem, bus, hour)));
            }
            for (int source = 0; source < problem.renewables().size(); source++) {
                all.add(new Injection(
                        network.bus(problem.renewables().get(source).bus()),
                        hour,
                        Slack.curtailment(problem, source, hour)));
            }
            for (int link = 0; link < network.links().size(); link++) {
                all.add(new Injection(
                        problem.buses() + link, hour, flow(network.links().get(link), link, hour, useful)));
            }
        }
        return all.stream()
                .filter(each ->
                        each.slack().kind() == Slack.Kind.LINK || each.slack().isOpen())
                .toList();
    }

    /** A limit that must hold is a bound. One with a price is a flow constraint, like a line's. */
    private static Slack flow(Link link, int index, int hour, double usefulMw) {
        double forward = link.limit().forwardMw(hour);
        double backward = link.limit().backwardMw(hour);
        double most = usefulMw - Math.min(0, Math.min(forward, backward));
        boolean hard = Double.isInfinite(link.overflowPricePerMwh());
        return new Slack(
                Slack.Kind.LINK,
                index,
                0,
                hard ? Math.max(-most, -backward) : -most,
                hard ? Math.min(most, forward) : most);
    }
}
