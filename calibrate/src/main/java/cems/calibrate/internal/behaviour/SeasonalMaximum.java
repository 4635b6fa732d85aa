package cems.calibrate.internal.behaviour;

import cems.calibrate.Restriction;
import cems.calibrate.internal.statistics.Sample;
import cems.model.Case;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The most that a unit usually makes in each season. QMAX is a best hour's figure: heat takes from a turbine, and a mill
 * or a duct burner is not always in use. On a day when the fleet would be short, the limits give way.
 */
final class SeasonalMaximum {
    private static final int FEWEST_HOURS = 100;
    private static final double QUANTILE = 0.9;
    private static final double RAISED_SHARE = 0.005;
    private static final double LEAST_MARGIN = 1.05;

    private enum Season {
        WINTER,
        BETWEEN,
        SUMMER;

        static Season of(LocalDateTime time) {
            return switch (time.getMonth()) {
                case DECEMBER, JANUARY, FEBRUARY -> WINTER;
                case JUNE, JULY, AUGUST, SEPTEMBER -> SUMMER;
                default -> BETWEEN;
            };
        }
    }

    private final List<Map<Season, Double>> maxMw;

    /** Only hours in which dearer units were raised tell what a unit could make. A season with few has no limit. */
    SeasonalMaximum(History history, Case given) {
        maxMw = Stream.<Map<Season, Double>>generate(() -> new EnumMap<>(Season.class))
                .limit(history.units())
                .toList();
        Season[] seasons = seasons(history.span());
        double[] dearerMw = new double[seasons.length];
        List<Integer> dearestFirst = IntStream.range(0, history.units())
                .boxed()
                .sorted(Comparator.comparingDouble(unit -> -Outages.fullLoadCost(given, unit, 0)))
                .toList();
        for (int unit : dearestFirst) {
            Monitor monitor = history.unit(unit);
            Map<Season, Sample> loads = new EnumMap<>(Season.class);
            for (int hour = 0; hour < seasons.length; hour++) {
                if (monitor.running(hour)) {
                    if (dearerMw[hour] > RAISED_SHARE * history.outputMw(hour)) {
                        loads.computeIfAbsent(seasons[hour], season -> new Sample())
                                .add(monitor.mw(hour));
                    }
                    dearerMw[hour] += Math.max(
                            0, monitor.mw(hour) - given.units().get(unit).minMw());
                }
            }
            loads.forEach((season, sample) -> {
                if (sample.size() >= FEWEST_HOURS) {
                    maxMw.get(unit).put(season, sample.quantile(QUANTILE));
                }
            });
        }
    }

    /** The limits for a case that has its outages. */
    List<Restriction> within(Case problem) {
        Season[] seasons = seasons(new Span(problem.time(0), problem.hours()));
        double[] lift = lift(problem, seasons);
        List<Restriction> limits = new ArrayList<>();
        for (int unit = 0; unit < maxMw.size(); unit++) {
            double ratedMw = problem.units().get(unit).maxMw();
            int from = 0;
            for (int to = 1; to <= seasons.length; to++) {
                if (to == seasons.length || seasons[to] != seasons[from] || lift[to] != lift[from]) {
                    double usualMw = maxMw.get(unit).getOrDefault(seasons[from], ratedMw);
                    double limitMw = Math.max(
                            problem.units().get(unit).minMw(),
                            Math.rint(10 * (usualMw + lift[from] * (ratedMw - usualMw))) / 10);
                    if (limitMw < ratedMw) {
                        limits.add(
                                new Restriction(unit, from, to, limitMw, Restriction.Reason.INFERRED_SEASONAL_MAXIMUM));
                    }
                    from = to;
                }
            }
        }
        return limits;
    }

    /** For each hour, how far its day needs all units to go from their usual maximum towards QMAX: 0 to 1. */
    private double[] lift(Case problem, Season[] seasons) {
        int firstHour = problem.time(0).getHour();
        double[] days = new double[(firstHour + seasons.length) / 24 + 1];
        for (int hour = 0; hour < seasons.length; hour++) {
            double usualMw = 0;
            double mostMw = 0;
            for (int unit = 0; unit < maxMw.size(); unit++) {
                double availableMw = problem.maxMw(unit, hour);
                usualMw += Math.min(availableMw, maxMw.get(unit).getOrDefault(seasons[hour], availableMw));
                mostMw += availableMw;
            }
            double shortMw = LEAST_MARGIN * problem.demandMw(hour) - usualMw;
            if (shortMw > 0) {
                int day = (firstHour + hour) / 24;
                days[day] = Math.max(days[day], Math.min(1, shortMw / (mostMw - usualMw)));
            }
        }
        return IntStream.range(0, seasons.length)
                .mapToDouble(hour -> days[(firstHour + hour) / 24])
                .toArray();
    }

    private static Season[] seasons(Span span) {
        return IntStream.range(0, span.hours())
                .mapToObj(hour -> Season.of(span.time(hour)))
                .toArray(Season[]::new);
    }
}
