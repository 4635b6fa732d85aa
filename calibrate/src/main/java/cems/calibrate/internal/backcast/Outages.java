package cems.calibrate.internal.backcast;

import cems.model.Case;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Tells outages from idleness. A long spell off is an outage only if the unit would have been wanted: it is one that
 * usually runs, or dearer units ran in its place. A peaker that waits a month for a hot day stays available.
 */
final class Outages {
    /** Dearer units must have made this share of the fleet's output during the spell. */
    private static final double PASSED_OVER_SHARE = 0.25;

    private final History history;
    private final Case problem;
    private final int leastHours;
    private final IntPredicate usuallyRuns;

    private Outages(History history, Case problem, int leastHours, IntPredicate usuallyRuns) {
        this.history = history;
        this.problem = problem;
        this.leastHours = leastHours;
        this.usuallyRuns = usuallyRuns;
    }

    /** The outages within the history's span. A spell's length counts its hours outside the span too. */
    static List<Restriction> infer(History history, Case problem, int leastHours, IntPredicate usuallyRuns) {
        Outages rule = new Outages(history, problem, leastHours, usuallyRuns);
        return IntStream.range(0, history.units())
                .boxed()
                .flatMap(unit -> Restriction.wherever(
                        unit, history.hours(), history.unit(unit)::idle, 0, Restriction.Reason.INFERRED_OUTAGE)
                        .stream())
                .filter(spell -> rule.isLong(spell) && rule.wanted(spell) && !rule.contradictsUser(spell))
                .toList();
    }

    private boolean isLong(Restriction spell) {
        Monitor monitor = history.unit(spell.unit());
        int hours = spell.hours();
        for (int hour = spell.from() - 1; hours < leastHours && monitor.idle(hour); hour--) {
            hours++;
        }
        for (int hour = spell.to(); hours < leastHours && monitor.idle(hour); hour++) {
            hours++;
        }
        return hours >= leastHours;
    }

    private boolean wanted(Restriction spell) {
        if (usuallyRuns.test(spell.unit())) {
            return true;
        }
        int middle = (spell.from() + spell.to()) / 2;
        double cost = Costs.atFullLoad(problem, spell.unit(), middle);
        double dearerMwh = 0;
        for (int other = 0; other < history.units(); other++) {
            if (Costs.atFullLoad(problem, other, middle) > cost) {
                Monitor monitor = history.unit(other);
                for (int hour = spell.from(); hour < spell.to(); hour++) {
                    dearerMwh += monitor.amount(Quantity.MWH, hour);
                }
            }
        }
        return dearerMwh
                > PASSED_OVER_SHARE
                        * IntStream.range(spell.from(), spell.to())
                                .mapToDouble(history::outputMw)
                                .sum();
    }

    private boolean contradictsUser(Restriction spell) {
        return IntStream.range(spell.from(), spell.to()).anyMatch(hour -> problem.mustRun(spell.unit(), hour));
    }
}
