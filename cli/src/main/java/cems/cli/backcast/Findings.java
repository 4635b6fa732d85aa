package cems.cli.backcast;

import cems.calibrate.internal.backcast.Backcast;
import cems.calibrate.internal.backcast.Inference;
import cems.calibrate.internal.backcast.Ledger;
import cems.calibrate.internal.backcast.Member;
import cems.calibrate.internal.backcast.Restriction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that a backcast came to.
 *
 * @param methods the model first, then its rivals
 */
record Findings(Backcast backcast, Runs.Run run, Ledger replayed, List<Method> methods) {
    /** One way to say what the fleet did. */
    record Method(String key, boolean outages, Ledger ledger) {
        String name() {
            return key.replace('_', ' ') + (outages ? "" : ", no outages");
        }
    }

    static Findings of(Backcast backcast, Runs.Run run, Optional<Ledger> withoutOutages) {
        boolean outages = backcast.infers(Inference.OUTAGES);
        List<Boolean> variants = outages ? List.of(true, false) : List.of(false);
        List<Method> methods = new ArrayList<>(List.of(new Method("model", outages, run.ledger())));
        withoutOutages.ifPresent(ledger -> methods.add(new Method("model", false, ledger)));
        variants.forEach(with -> methods.add(new Method("merit_order", with, backcast.meritOrder(with))));
        variants.forEach(with ->
                backcast.fixedShares(with).ifPresent(ledger -> methods.add(new Method("fixed_shares", with, ledger))));
        return new Findings(backcast, run, backcast.replayed(), methods);
    }

    Ledger observed() {
        return backcast.observed();
    }

    Ledger modelled() {
        return run.ledger();
    }

    Member member(int unit) {
        return backcast.fleet().get(unit);
    }

    /** The share of all unit-hours that the inferred outages took away. */
    double outageShare() {
        return (double) outageHours()
                / backcast.fleet().size()
                / backcast.scored().hours();
    }

    /** Their share of the unit-hours without output. A rule that copied the records would take all. */
    double outageShareOfIdle() {
        return outageHours() == 0 ? 0 : (double) outageHours() / backcast.idleUnitHours();
    }

    /** The fuel whose share of output is scored: coal, or the leading fuel of a fleet that has none. */
    String leadingFuel() {
        List<String> fuels = observed().fuels();
        return fuels.contains("coal") ? "coal" : Collections.max(fuels, Comparator.comparingDouble(observed()::share));
    }

    private long outageHours() {
        return run.setup().unitHours(Restriction.Reason.INFERRED_OUTAGE);
    }
}
