package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.internal.coupling.CouplingConstraint.Kind;
import cems.model.internal.instance.Instance;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import java.util.Locale;
import java.util.stream.Stream;

/** The coupling constraints of a MILP: gathers what each resource supplies, and closes each row with its slacks. */
public final class CouplingRows {
    private final Case problem;
    private final Products products;
    private final Coupling coupling;
    private final Sum[] supplied;
    private final Sum[] unspillable;

    public CouplingRows(Instance instance) {
        problem = instance.problem;
        products = instance.products;
        coupling = instance.coupling;
        supplied = Stream.generate(Sum::new).limit(coupling.size()).toArray(Sum[]::new);
        unspillable = Stream.generate(Sum::new).limit(products.hours).toArray(Sum[]::new);
    }

    /** The units' output in an hour. */
    public Sum thermal(int t) {
        return supplied[coupling.row(Kind.BALANCE, 0, t)];
    }

    /** The net output of all other plants in an hour. */
    public Sum plants(int t) {
        return unspillable[t];
    }

    public void reserve(int t, Var mw) {
        if (products.hasReserve) {
            supplied[coupling.row(Kind.RESERVE, 0, t)].add(1, mw);
        }
    }

    public void emit(Emissions rates, Sum amount) {
        for (int i = 0; i < products.capped.size(); i++) {
            supplied[coupling.row(Kind.CAP, i, -1)].add(-rates.of(products.capped.get(i)), amount);
        }
    }

    /** Adds the rows, and returns their numbers in the model. An elastic model may break them, at a price. */
    public int[] close(LinearModel model, boolean elastic) {
        int[] numbers = new int[supplied.length];
        for (int row = 0; row < supplied.length; row++) {
            CouplingConstraint constraint = coupling.get(row);
            Name name = new Name(
                    constraint.kind().name().toLowerCase(Locale.ROOT),
                    constraint.kind() == Kind.CAP
                            ? products.capped.get(constraint.place()).name()
                            : "",
                    constraint.hour());
            Sum total = new Sum()
                    .add(1, supplied[row])
                    .add(1, constraint.kind() == Kind.BALANCE ? plants(constraint.hour()) : new Sum());
            for (Slack slack : constraint.slacks()) {
                if (elastic || slack.kind() != Slack.Kind.VIOLATION) {
                    // Columns count upwards from 0, so that an exported model reads as people speak.
                    double sign = slack.least() < 0 ? -1 : 1;
                    Sum amount = Sum.of(model.continuous(name(name, slack), 0, Math.max(slack.most(), -slack.least())));
                    model.cost(sign * slack.price(), amount);
                    total.add(sign, amount);
                    if (slack.kind() == Slack.Kind.SPILLED) {
                        model.atMost(new Name("max_spill", "", constraint.hour()), amount.add(-1, supplied[row]), 0);
                    }
                }
            }
            numbers[row] = model.priced(name, total, constraint.need());
        }
        return numbers;
    }

    private Name name(Name row, Slack slack) {
        String owner = switch (slack.kind()) {
            case CURTAILED -> problem.renewables().get(slack.source()).name();
            case UNUSED, VIOLATION -> row.family() + row.owner();
            case UNSERVED, SPILLED, RESERVE_SHORTFALL -> "";
        };
        return new Name(slack.kind().name().toLowerCase(Locale.ROOT), owner, row.hour());
    }
}
