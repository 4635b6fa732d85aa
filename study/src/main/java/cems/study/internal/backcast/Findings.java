package cems.study.internal.backcast;

import cems.calibrate.Backcast;
import cems.calibrate.FleetMember;
import cems.calibrate.Ledger;
import cems.calibrate.Measurement;
import cems.calibrate.Quantity;
import cems.calibrate.Restriction;
import cems.model.Case;
import cems.model.Prices;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * All that a backcast came to.
 *
 * @param methods the model first, then its rivals
 */
public record Findings(
        Subject subject, Runs.Solved run, Ledger replayed, List<Contender> methods, List<Measurement> response) {
    /** One way to say what the fleet did. */
    public record Contender(String key, boolean outages, List<Measurement> errors) {
        public String name() {
            return key.replace('_', ' ') + (outages ? "" : ", no outages");
        }
    }

    static Findings of(Subject subject, Runs.Solved run, Optional<Ledger> withoutOutages) {
        Backcast backcast = subject.backcast();
        List<Restriction> restrictions = run.posed().restrictions();
        // A folder that was made without outages has none to take away.
        boolean outages = subject.hasOutages()
                && (!subject.isFolder()
                        || restrictions.stream().anyMatch(each -> each.reason() == Restriction.Reason.INFERRED_OUTAGE));
        List<Contender> methods =
                new ArrayList<>(List.of(new Contender("model", outages, backcast.errors(run.ledger()))));
        withoutOutages
                .filter(ledger -> outages)
                .ifPresent(ledger -> methods.add(new Contender("model", false, backcast.errors(ledger))));
        List<Contender> rivals = new ArrayList<>();
        for (boolean with : outages ? List.of(true, false) : List.of(false)) {
            backcast.rivals(restrictions, with)
                    .forEach((key, ledger) -> rivals.add(new Contender(key, with, backcast.errors(ledger))));
        }
        rivals.sort(Comparator.comparing(Contender::key).reversed());
        methods.addAll(rivals);
        List<Double> prices = run.solution().prices().map(Prices::energyPerMwh).orElse(List.of());
        return new Findings(subject, run, backcast.replayed(), methods, backcast.response(run.ledger(), prices));
    }

    Backcast backcast() {
        return subject.backcast();
    }

    Case problem() {
        return run.posed().problem();
    }

    List<Restriction> restrictions() {
        return run.posed().restrictions();
    }

    public Ledger observed() {
        return backcast().observed();
    }

    public Ledger modelled() {
        return run.ledger();
    }

    FleetMember member(int unit) {
        return backcast().fleet().get(unit);
    }

    /** What the solved unit's variable cost at full load lies above that of its member, in $/MWh. */
    double adderPerMwh(int index) {
        Unit unit = problem().units().get(index);
        double added =
                unit.variableCostPerHour(unit.maxMw()) - member(index).unit().variableCostPerHour(unit.maxMw());
        return unit.maxMw() > 0 ? added / unit.maxMw() : 0;
    }

    /** Whether the days that were learned from hold any scored hour. */
    boolean overlapsLearning() {
        return backcast()
                .learnedOn()
                .filter(days -> !days.from()
                                .isAfter(problem().time(problem().hours() - 1).toLocalDate())
                        && !days.to().isBefore(problem().time(0).toLocalDate()))
                .isPresent();
    }

    /** The unit-hours restricted for this reason. */
    double unitHours(Restriction.Reason reason) {
        return restrictions().stream()
                .filter(each -> each.reason() == reason)
                .mapToDouble(Restriction::hours)
                .sum();
    }

    /** How many units are restricted for this reason. */
    long units(Restriction.Reason reason) {
        return restrictions().stream()
                .filter(each -> each.reason() == reason)
                .map(Restriction::unit)
                .distinct()
                .count();
    }

    /** The share of all unit-hours that the inferred outages took away. */
    double outageShare() {
        return unitHours(Restriction.Reason.INFERRED_OUTAGE)
                / problem().units().size()
                / problem().hours();
    }

    /** Their share of the unit-hours without output. A rule that copied the records would take all. */
    double outageShareOfIdle() {
        double idle = (double) problem().units().size() * problem().hours()
                - observed().total(Quantity.HOURS_ON)
                - unitHours(Restriction.Reason.NO_RECORDS);
        return unitHours(Restriction.Reason.INFERRED_OUTAGE) / Math.max(1, idle);
    }
}
