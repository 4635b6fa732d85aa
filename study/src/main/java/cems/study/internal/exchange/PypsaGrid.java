package cems.study.internal.exchange;

import cems.model.Bus;
import cems.model.Case;
import cems.model.FlowLimit;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A case's buses, lines and links as PyPSA's. Its buses keep their default of 1 kV, so an ohm is per unit on 1 MVA. */
final class PypsaGrid {
    private static final String ONE_BUS = "system";

    private PypsaGrid() {}

    /** The names of the case's buses, in its order. */
    static List<String> buses(Case problem) {
        return problem.network()
                .map(network -> network.buses().stream().map(Bus::id).toList())
                .orElse(List.of(ONE_BUS));
    }

    /** Where a resource with this bus is. */
    static String bus(Case problem, String id) {
        return problem.network().isPresent() ? id : ONE_BUS;
    }

    static void add(Case problem, PypsaFolder folder) {
        if (problem.network().isEmpty()) {
            folder.table("buses").add(ONE_BUS, "AC");
            return;
        }
        Network network = problem.network().orElseThrow();
        for (Bus bus : network.buses()) {
            PypsaTable row = folder.table("buses").add(bus.id(), "AC");
            bus.longitude().ifPresent(degrees -> row.set("x", degrees));
            bus.latitude().ifPresent(degrees -> row.set("y", degrees));
        }
        network.lines().forEach(line -> add(problem, line, folder));
        network.links().forEach(link -> add(problem, link, folder));
    }

    /** Only a transformer can shift the phase. Its reactance is per unit on its own rating. */
    private static void add(Case problem, Line line, PypsaFolder folder) {
        FlowLimit limit = line.limit();
        IntToDoubleFunction mw = hour -> Math.max(0, Math.min(limit.forwardMw(hour), limit.backwardMw(hour)));
        double rating = rating(problem, mw);
        boolean shifts = line.phaseShiftDegrees() != 0;
        PypsaTable row = shifts
                ? folder.table("transformers").add(line.id()).set("phase_shift", line.phaseShiftDegrees())
                : folder.table("lines").add(line.id(), "AC");
        row.set("bus0", line.from())
                .set("bus1", line.to())
                .set("x", (shifts ? rating : 1) / line.susceptanceMw())
                .set("s_nom", rating)
                .hourly("s_max_pu", hour -> mw.applyAsDouble(hour) / rating);
    }

    private static void add(Case problem, Link link, PypsaFolder folder) {
        FlowLimit limit = link.limit();
        double rating = Math.max(rating(problem, limit::forwardMw), rating(problem, limit::backwardMw));
        folder.table("links")
                .add(link.id(), "DC")
                .set("bus0", link.from())
                .set("bus1", link.to())
                .set("p_nom", rating)
                .hourly("p_min_pu", hour -> -limit.backwardMw(hour) / rating)
                .hourly("p_max_pu", hour -> limit.forwardMw(hour) / rating);
    }

    /** The greatest finite amount of any hour, and at least 1, so that amounts can be shares of it. */
    static double rating(Case problem, IntToDoubleFunction amount) {
        return IntStream.range(0, problem.hours())
                .mapToDouble(amount)
                .filter(Double::isFinite)
                .reduce(1, Math::max);
    }
}
