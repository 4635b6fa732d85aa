package cems.calibrate.internal.backcast;

import cems.model.Case;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What a backcast lays on a unit, from one hour to just before another: a row of an outage file.
 *
 * @param maxMw 0 for an outage, and infinite where the unit must run
 */
public record Restriction(int unit, int from, int to, double maxMw, Reason reason) {
    /** Why. */
    public enum Reason {
        /** Its output is unknown, and so no part of demand. */
        NO_RECORDS,
        INFERRED_OUTAGE,
        INFERRED_SEASONAL_MAXIMUM,
        INFERRED_COGENERATION,
        INFERRED_ALWAYS_ON,
        FLEET_MUST_RUN,
        /** It stands in the user's own outage file. */
        GIVEN;

        /** Such as {@code inferred outage}. */
        public String text() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** One for each unbroken stretch of the hours in which something holds. */
    static List<Restriction> wherever(int unit, int hours, IntPredicate holds, double maxMw, Reason reason) {
        List<Restriction> stretches = new ArrayList<>();
        int from = 0;
        for (int hour = 0; hour <= hours; hour++) {
            if (hour == hours || !holds.test(hour)) {
                if (from < hour) {
                    stretches.add(new Restriction(unit, from, hour, maxMw, reason));
                }
                from = hour + 1;
            }
        }
        return stretches;
    }

    /** Those that a case already has. */
    static List<Restriction> of(Case given) {
        List<Restriction> all = new ArrayList<>();
        for (int index = 0; index < given.units().size(); index++) {
            int unit = index;
            IntStream.range(0, given.hours())
                    .mapToDouble(hour -> given.maxMw(unit, hour))
                    .filter(mw -> mw < given.units().get(unit).maxMw())
                    .distinct()
                    .forEach(mw -> all.addAll(
                            wherever(unit, given.hours(), hour -> given.maxMw(unit, hour) == mw, mw, Reason.GIVEN)));
            all.addAll(wherever(
                    unit, given.hours(), hour -> given.mustRun(unit, hour), Double.POSITIVE_INFINITY, Reason.GIVEN));
        }
        return all;
    }

    static Case apply(List<Restriction> restrictions, Case problem) {
        Case.Builder builder = problem.toBuilder();
        for (Restriction each : restrictions) {
            String id = problem.units().get(each.unit).id();
            if (each.mustRun()) {
                builder.mustRun(id, each.from, each.to);
            } else {
                builder.limit(id, each.from, each.to, each.maxMw);
            }
        }
        return builder.build();
    }

    public boolean mustRun() {
        return Double.isInfinite(maxMw);
    }

    public int hours() {
        return to - from;
    }
}
