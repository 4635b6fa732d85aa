package cems.model.internal.network;

import cems.model.Network;
import cems.model.internal.coupling.Slack;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A network in a MILP or LP: a column for each injection, and a row for each flow constraint that is monitored. */
public final class NetworkRows {
    /** The limits that are violated most often bring the others into line, so only so many of an hour join at once. */
    private static final int MOST_NEW_PER_HOUR = 15;

    private static final double TOLERANCE_MW = 1e-6;

    private final LinearModel model;
    private final Transmission grid;
    private final double violationPrice;
    private final Var[] injections;

    /** By hour: all that is injected at each place. */
    private final List<Map<Integer, Sum>> injected;

    private final Map<FlowConstraint, Integer> rows = new LinkedHashMap<>();
    private final Map<List<Integer>, Var> overflows = new HashMap<>();
    private final Set<Integer> condensed = new HashSet<>();

    /**
     * Adds the injections' columns to what resources inject.
     *
     * @param violationPrice at which a limit that must hold may be broken, or infinity
     */
    public NetworkRows(
            LinearModel model,
            Transmission grid,
            Freedom freedom,
            double violationPrice,
            List<Map<Integer, Sum>> injected) {
        this.model = model;
        this.grid = grid;
        this.violationPrice = violationPrice;
        this.injected = injected;
        injections = new Var[grid.injections.size()];
        for (int i = 0; i < injections.length; i++) {
            Injection injection = grid.injections.get(i);
            Slack slack = injection.slack();
            injections[i] = freedom.injection(i)
                    ? model.continuous(name(injection), slack.least(), slack.most())
                    : Var.of(freedom.plan().injectedMw()[i]);
            if (!injections[i].isZero()) {
                model.cost(slack.price(), Sum.of(injections[i]));
                injected.get(injection.hour())
                        .computeIfAbsent(injection.place(), place -> new Sum())
                        .add(1, injections[i]);
            }
        }
    }

    private Name name(Injection injection) {
        Slack slack = injection.slack();
        String owner = injection.place() < grid.buses
                ? grid.network.buses().get(injection.place()).id()
                : grid.network.links().get(slack.source()).id();
        return new Name(
                slack.kind().name().toLowerCase(Locale.ROOT)
                        + (slack.kind() == Slack.Kind.CURTAILED ? slack.source() + 1 : ""),
                owner,
                injection.hour());
    }

    public Var injection(int index) {
        return injections[index];
    }

    /** The amount of each injection in a solution. */
    public double[] injectedMw(double[] solution) {
        double[] mw = new double[injections.length];
        Arrays.setAll(mw, i -> grid.injections.get(i).slack().within(injections[i].in(solution)));
        return mw;
    }

    /** Each monitored constraint's row in the model. */
    public Map<FlowConstraint, Integer> rows() {
        return rows;
    }

    /** Adds a row for a constraint, unless it has one or no column could violate it. */
    public void monitor(FlowConstraint flow) {
        if (rows.containsKey(flow)) {
            return;
        }
        if (condensed.add(flow.hour())) {
            // One column for each bus keeps the dense rows as short as they can be.
            injected.get(flow.hour())
                    .replaceAll((place, sum) -> place < grid.buses
                            ? model.condensed(
                                    new Name(
                                            "injection",
                                            grid.network.buses().get(place).id(),
                                            flow.hour()),
                                    sum)
                            : sum);
        }
        double[] relief = grid.relief(flow);
        Sum sum = new Sum();
        injected.get(flow.hour()).forEach((place, mw) -> sum.add(relief[place], mw));
        double need = grid.needMw(flow);
        if (sum.isConstant() && sum.constant() > need - 100 * TOLERANCE_MW) {
            return;
        }
        Network network = grid.network;
        String id = network.corridors().get(flow.corridor()).id();
        double price = Math.min(violationPrice, grid.overflowPrice(flow));
        if (Double.isFinite(price)) {
            sum.add(1, overflows.computeIfAbsent(flow.overflowKey(), key -> {
                Var overflow = model.continuous(new Name("overflow", id, flow.hour()), 0, Double.POSITIVE_INFINITY);
                model.cost(price, Sum.of(overflow));
                return overflow;
            }));
        }
        Name name = new Name(
                flow.direction() > 0 ? "forward_limit" : "backward_limit",
                flow.outage() < 0
                        ? id
                        : id + " without " + network.lines().get(flow.outage()).id(),
                flow.hour());
        rows.put(flow, model.priced(name, sum, need, Double.POSITIVE_INFINITY));
    }

    /** Monitors constraints that a solution violates, and says whether that added any row. */
    public boolean separate(double[] solution) {
        List<FlowConstraint> violated = new ArrayList<>();
        for (int hour = 0; hour < injected.size(); hour++) {
            double[] mw = new double[grid.places];
            injected.get(hour).forEach((place, sum) -> mw[place] = sum.in(solution));
            grid.overflows(hour, mw).stream()
                    .filter(over -> !rows.containsKey(over.constraint())
                            && over.mw()
                                    > overflows
                                                    .getOrDefault(
                                                            over.constraint().overflowKey(), Var.ZERO)
                                                    .in(solution)
                                            + TOLERANCE_MW)
                    .limit(MOST_NEW_PER_HOUR)
                    .forEach(over -> violated.add(over.constraint()));
        }
        int before = rows.size();
        violated.forEach(this::monitor);
        return rows.size() > before;
    }
}
