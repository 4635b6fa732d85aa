package cems.calibrate.internal.behaviour;

import cems.calibrate.Restriction;
import cems.model.Case;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds restrictions, and lays them on a case. */
public final class Restrictions {
    private Restrictions() {}

    /** One for each unbroken stretch of the hours in which something holds. */
    public static List<Restriction> wherever(
            int unit, int hours, IntPredicate holds, double maxMw, Restriction.Reason reason) {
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
    public static List<Restriction> of(Case given) {
        return IntStream.range(0, given.units().size())
                .boxed()
                .flatMap(unit -> of(given, unit).stream())
                .toList();
    }

    static List<Restriction> of(Case given, int unit) {
        List<Restriction> all = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= given.hours(); to++) {
            double mw = given.maxMw(unit, from);
            if (to == given.hours() || given.maxMw(unit, to) != mw) {
                if (mw < given.units().get(unit).maxMw()) {
                    all.add(new Restriction(unit, from, to, mw, Restriction.Reason.GIVEN));
                }
                from = to;
            }
        }
        all.addAll(wherever(
                unit,
                given.hours(),
                hour -> given.mustRun(unit, hour),
                Double.POSITIVE_INFINITY,
                Restriction.Reason.GIVEN));
        return all;
    }

    public static Case apply(List<Restriction> restrictions, Case problem) {
        Case.Builder builder = problem.toBuilder();
        for (Restriction each : restrictions) {
            String id = problem.units().get(each.unit()).id();
            if (each.mustRun()) {
                builder.mustRun(id, each.from(), each.to());
            } else {
                builder.limit(id, each.from(), each.to(), each.maxMw());
            }
        }
        return builder.build();
    }

    /** By unit, and then by their first hour. */
    public static List<Restriction> sorted(List<Restriction> restrictions) {
        return restrictions.stream()
                .sorted(Comparator.comparingInt(Restriction::unit).thenComparingInt(Restriction::from))
                .toList();
    }
}
