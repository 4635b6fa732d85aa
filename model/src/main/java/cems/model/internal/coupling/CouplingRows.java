package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import cems.model.internal.network.Injection;
import cems.model.internal.network.NetworkRows;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The coupling constraints of a MILP: gathers what each resource supplies, and closes each row with its slacks. */
public final class CouplingRows {
    private final Case problem;
    private final Products products;
    private final Coupling coupling;

    /** By row; the balances stay empty until they are closed. */
    private final Sum[] supplied;

    /** By hour and bus. */
    private final List<Map<Integer, Sum>> thermal;

    private final List<Map<Integer, Sum>> plants;

    public CouplingRows(Case problem, Coupling coupling) {
        this.problem = problem;
        this.coupling = coupling;
        products = coupling.products;
        supplied = Stream.generate(Sum::new).limit(coupling.size()).toArray(Sum[]::new);
        thermal = byHourAndPlace();
        plants = byHourAndPlace();
    }

    private List<Map<Integer, Sum>> byHourAndPlace() {
        return Stream.<Map<Integer, Sum>>generate(LinkedHashMap::new)
                .limit(products.hours)
                .toList();
    }

    /** The units' output at a bus in an hour. */
    public Sum thermal(int bus, int t) {
        return thermal.get(t).computeIfAbsent(bus, key -> new Sum());
    }

    /** The net output of all other plants there. */
    public Sum plants(int bus, int t) {
        return plants.get(t).computeIfAbsent(bus, key -> new Sum());
    }

    public void reserve(int t, Var mw) {
        if (products.hasReserve) {
            supplied[coupling.reserveRow(t)].add(1, mw);
        }
    }

    public void emit(Emissions rates, Sum amount) {
        for (int i = 0; i < products.capped.size(); i++) {
            supplied[coupling.capRow(i)].add(-rates.of(products.capped.get(i)), amount);
        }
    }

    /** Puts all output, and a network's injections, into the balances. An elastic model may break its limits, at a price. */
    public Optional<NetworkRows> connect(LinearModel model, Freedom freedom, boolean elastic) {
        List<Map<Integer, Sum>> injected = byHourAndPlace();
        for (int t = 0; t < products.hours; t++) {
            Map<Integer, Sum> hour = injected.get(t);
            for (Map<Integer, Sum> part : List.of(thermal.get(t), plants.get(t))) {
                part.forEach(
                        (bus, mw) -> hour.computeIfAbsent(bus, key -> new Sum()).add(1, mw));
            }
        }
        Optional<NetworkRows> network = coupling.transmission.map(grid -> new NetworkRows(
                model, grid, freedom, elastic ? coupling.violationPrice : Double.POSITIVE_INFINITY, injected));
        List<Injection> injections = coupling.injections();
        for (int i = 0; i < injections.size(); i++) {
            Injection each = injections.get(i);
            if (each.slack().kind() == Slack.Kind.SPILLED) {
                limitSpill(
                        model,
                        each.place(),
                        each.hour(),
                        new Sum().add(-1, network.orElseThrow().injection(i)));
            }
        }
        for (int t = 0; t < products.hours; t++) {
            int hour = t;
            injected.get(t).forEach((place, mw) -> {
                supplied[coupling.balanceRow(coupling.island(place), hour)].add(1, mw);
                if (coupling.sourceIsland(place) >= 0) {
                    supplied[coupling.balanceRow(coupling.sourceIsland(place), hour)].add(-1, mw);
                }
            });
        }
        return network;
    }

    /** Adds the rows, and returns their numbers in the model. An elastic model may break them, at a price. */
    public int[] close(LinearModel model, boolean elastic) {
        int[] numbers = new int[supplied.length];
        for (int row = 0; row < supplied.length; row++) {
            CouplingConstraint constraint = coupling.get(row);
            Name name = name(constraint);
            for (Slack slack : constraint.slacks()) {
                if (elastic || slack.kind() != Slack.Kind.VIOLATION) {
                    // Columns count upwards from 0, so that an exported model reads as people speak.
                    double sign = slack.least() < 0 ? -1 : 1;
                    Sum amount = Sum.of(model.continuous(name(name, slack), 0, Math.max(slack.most(), -slack.least())));
                    model.cost(sign * slack.price(), amount);
                    supplied[row].add(sign, amount);
                    if (slack.kind() == Slack.Kind.SPILLED) {
                        limitSpill(model, slack.source(), constraint.hour(), amount);
                    }
                }
            }
            numbers[row] = model.priced(name, supplied[row], constraint.need(), constraint.need());
        }
        return numbers;
    }

    private void limitSpill(LinearModel model, int bus, int t, Sum spilled) {
        String owner =
                problem.network().map(network -> network.buses().get(bus).id()).orElse("");
        model.atMost(new Name("max_spill", owner, t), spilled.add(-1, thermal(bus, t)), 0);
    }

    private Name name(CouplingConstraint constraint) {
        String owner = constraint.kind() == Kind.CAP
                ? products.capped.get(constraint.place()).name()
                : constraint.kind() == Kind.BALANCE && coupling.islands > 1 ? "island" + (constraint.place() + 1) : "";
        return new Name(constraint.kind().name().toLowerCase(Locale.ROOT), owner, constraint.hour());
    }

    private Name name(Name row, Slack slack) {
        String owner = switch (slack.kind()) {
            case CURTAILED -> problem.renewables().get(slack.source()).id();
            case UNUSED, VIOLATION -> row.family() + row.owner();
            case UNSERVED, SPILLED, RESERVE_SHORTFALL, LINK -> "";
        };
        return new Name(slack.kind().name().toLowerCase(Locale.ROOT), owner, row.hour());
    }
}
