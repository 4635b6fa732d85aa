package cems.model.internal.milp;

import cems.model.Emissions;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Market;
import cems.model.internal.instance.Offer;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;
import java.util.Arrays;
import java.util.Locale;

/** Equations 16 to 18, reserve and caps: gathers what each unit supplies, and closes each row with its offers. */
final class Coupling {
    private final Instance instance;
    private final Sum[] supplied;
    private final Sum[] stored;

    Coupling(Instance instance) {
        this.instance = instance;
        supplied = new Sum[instance.markets.size()];
        stored = new Sum[instance.hours];
        Arrays.setAll(supplied, row -> new Sum());
        Arrays.setAll(stored, t -> new Sum());
    }

    /** The units' output in an hour. */
    Sum thermal(int t) {
        return supplied[t];
    }

    /** The storage plants' net output in an hour. */
    Sum stored(int t) {
        return stored[t];
    }

    void reserve(int t, Var mw) {
        if (instance.hasReserve) {
            supplied[instance.reserveRow(t)].add(1, mw);
        }
    }

    void emit(Emissions rates, Sum amount) {
        for (int i = 0; i < instance.capped.size(); i++) {
            supplied[instance.capRow(i)].add(-rates.of(instance.capped.get(i)), amount);
        }
    }

    /** Adds the rows, and returns their numbers in the model. An elastic model may break them, at a price. */
    int[] close(LinearModel model, boolean elastic) {
        int[] numbers = new int[supplied.length];
        for (int row = 0; row < supplied.length; row++) {
            Market market = instance.markets.get(row);
            Sum total = new Sum().add(1, supplied[row]).add(1, row < stored.length ? stored[row] : new Sum());
            for (Offer offer : market.offers()) {
                if (elastic || offer.kind() != Offer.Kind.VIOLATION) {
                    // Columns count upwards from 0, so that an exported model reads as people speak.
                    double sign = offer.least() < 0 ? -1 : 1;
                    Sum amount =
                            Sum.of(model.continuous(name(market, offer), 0, Math.max(offer.most(), -offer.least())));
                    model.cost(sign * offer.price(), amount);
                    total.add(sign, amount);
                    if (offer.kind() == Offer.Kind.SPILLED) {
                        model.atMost(new Name("max_spill", "", row), amount.add(-1, supplied[row]), 0);
                    }
                }
            }
            numbers[row] = model.priced(market.name(), total, market.need());
        }
        return numbers;
    }

    private Name name(Market market, Offer offer) {
        String owner = switch (offer.kind()) {
            case CURTAILED -> instance.problem.renewables().get(offer.source()).name();
            case UNUSED, VIOLATION -> market.name().family() + market.name().owner();
            case UNSERVED, SPILLED, RESERVE_SHORTFALL -> "";
        };
        return new Name(
                offer.kind().name().toLowerCase(Locale.ROOT),
                owner,
                market.name().hour());
    }
}
