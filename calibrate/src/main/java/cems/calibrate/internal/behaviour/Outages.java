package cems.calibrate.internal.behaviour;

import cems.calibrate.Quantity;
import cems.calibrate.Restriction;
import cems.ingest.UnitType;
import cems.model.Case;
import cems.model.Unit;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells outages from idleness. A long spell off is an outage only if the unit would have been wanted: it is one that
 * usually runs, or dearer units ran in its place. A peaker that waits a month for a hot day stays available. A boiler
 * that hardly ever stops is taken to have tripped when it does, unless demand was unusually low.
 */
public final class Outages {
    /** Dearer units must have made this share of the fleet's output during the spell. */
    private static final double PASSED_OVER_SHARE = 0.25;

    private static final double USUALLY = 0.5;

    /** A boiler hardly ever stops if it has so many running hours for each start. */
    private static final double STEADY_HOURS = 240;

    /** A trip lasts this share of the shortest other outage, or more. Any outage costs the model its minimum down time. */
    private static final double TRIP_SHARE = 0.04;

    /** Demand is unusually low below this share of its mean in the weeks before and after. */
    private static final double TROUGH_SHARE = 0.8;

    private final int leastHours;
    private final BitSet usuallyRuns = new BitSet();
    private final BitSet steady = new BitSet();

    /** Learns which units usually run. */
    Outages(History past, int leastHours) {
        this.leastHours = leastHours;
        for (int index = 0; index < past.units(); index++) {
            Monitor monitor = past.unit(index);
            Unit unit = past.fleet().get(index).unit();
            int hours = past.count(monitor::producing);
            usuallyRuns.set(index, unit.mustRun() || hours > USUALLY * past.count(monitor::known));
            steady.set(
                    index,
                    usuallyRuns.get(index)
                            && unit.type().equals(UnitType.STEAM.label())
                            && hours > STEADY_HOURS * past.count(monitor::starts));
        }
    }

    /** What each MWh costs at QMAX, by which units are ranked. Infinite for one that can make nothing. */
    public static double fullLoadCost(Case problem, int index, int hour) {
        double maxMw = problem.units().get(index).maxMw();
        return maxMw > 0 ? problem.runningCost(index, hour, maxMw) / maxMw : Double.POSITIVE_INFINITY;
    }

    /** The outages within the history's span. A spell's length counts its hours outside the span too. */
    List<Restriction> infer(History history, Case problem) {
        return IntStream.range(0, history.units())
                .boxed()
                .flatMap(unit -> Restrictions.wherever(
                        unit, history.hours(), history.unit(unit)::idle, 0, Restriction.Reason.INFERRED_OUTAGE)
                        .stream())
                .filter(spell ->
                        length(history, spell) >= leastHours ? wanted(history, problem, spell) : isTrip(history, spell))
                .filter(spell -> IntStream.range(spell.from(), spell.to())
                        .noneMatch(hour -> problem.mustRun(spell.unit(), hour)))
                .toList();
    }

    private int length(History history, Restriction spell) {
        Monitor monitor = history.unit(spell.unit());
        int hours = spell.hours();
        for (int hour = spell.from() - 1; hours < leastHours && monitor.idle(hour); hour--) {
            hours++;
        }
        for (int hour = spell.to(); hours < leastHours && monitor.idle(hour); hour++) {
            hours++;
        }
        return hours;
    }

    private boolean isTrip(History history, Restriction spell) {
        return steady.get(spell.unit())
                && length(history, spell) >= TRIP_SHARE * leastHours
                && meanMw(history, spell.from(), spell.to())
                        >= TROUGH_SHARE * meanMw(history, spell.from() - Span.WEEK, spell.to() + Span.WEEK);
    }

    private boolean wanted(History history, Case problem, Restriction spell) {
        if (usuallyRuns.get(spell.unit())) {
            return true;
        }
        int middle = (spell.from() + spell.to()) / 2;
        double cost = fullLoadCost(problem, spell.unit(), middle);
        double dearerMwh = 0;
        for (int other = 0; other < history.units(); other++) {
            if (fullLoadCost(problem, other, middle) > cost) {
                Monitor monitor = history.unit(other);
                for (int hour = spell.from(); hour < spell.to(); hour++) {
                    dearerMwh += monitor.amount(Quantity.MWH, hour);
                }
            }
        }
        return dearerMwh > PASSED_OVER_SHARE * spell.hours() * meanMw(history, spell.from(), spell.to());
    }

    private static double meanMw(History history, int from, int to) {
        return IntStream.range(Math.max(0, from), Math.min(history.hours(), to))
                .mapToDouble(history::outputMw)
                .average()
                .orElse(0);
    }
}
