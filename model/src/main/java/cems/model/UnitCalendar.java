package cems.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What changes by the hour for one unit. Hours outside the case are harmless, so a window only shifts them. */
record UnitCalendar(List<Limit> limits, List<Span> mustRun, Hourly fuelPrices) {
    static final UnitCalendar PLAIN = new UnitCalendar(List.of(), List.of(), new Hourly(null));

    record Span(int from, int to) {
        boolean holds(int hour) {
            return hour >= from && hour < to;
        }

        Span shifted(int hours) {
            return new Span(from - hours, to - hours);
        }
    }

    record Limit(Span span, double maxMw) {}

    /** A value for each hour, or none at all. */
    static final class Hourly {
        private final double @Nullable [] values;

        Hourly(double @Nullable [] values) {
            this.values = values;
        }

        double at(int hour, double otherwise) {
            return values == null ? otherwise : values[hour];
        }

        boolean covers(int hours) {
            return values == null || values.length == hours;
        }

        Hourly window(int from, int to) {
            return values == null ? this : new Hourly(Arrays.copyOfRange(values, from, to));
        }
    }

    double maxMw(int hour, double rating) {
        double least = rating;
        for (Limit limit : limits) {
            least = limit.span().holds(hour) ? Math.min(least, limit.maxMw()) : least;
        }
        return least;
    }

    boolean mustRunAt(int hour) {
        for (Span span : mustRun) {
            if (span.holds(hour)) {
                return true;
            }
        }
        return false;
    }

    UnitCalendar withLimit(Limit limit) {
        return new UnitCalendar(plus(limits, limit), mustRun, fuelPrices);
    }

    UnitCalendar withMustRun(Span span) {
        return new UnitCalendar(limits, plus(mustRun, span), fuelPrices);
    }

    UnitCalendar withFuelPrices(double[] prices) {
        return new UnitCalendar(limits, mustRun, new Hourly(prices));
    }

    UnitCalendar window(int from, int to) {
        return new UnitCalendar(
                limits.stream()
                        .map(limit -> new Limit(limit.span().shifted(from), limit.maxMw()))
                        .toList(),
                mustRun.stream().map(span -> span.shifted(from)).toList(),
                fuelPrices.window(from, to));
    }

    private static <T> List<T> plus(List<T> list, T item) {
        List<T> longer = new ArrayList<>(list);
        longer.add(item);
        return List.copyOf(longer);
    }
}
