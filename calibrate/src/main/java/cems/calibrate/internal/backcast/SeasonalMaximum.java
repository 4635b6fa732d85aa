package cems.calibrate.internal.backcast;

import cems.calibrate.internal.statistics.Sample;
import cems.model.Case;
import cems.model.Unit;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The most that a unit usually makes in each season. QMAX is a best hour's figure: heat takes from a turbine, and a mill
 * or a duct burner is not always in use. On a day when the fleet would be short, each unit may reach QMAX all the same.
 */
final class SeasonalMaximum {
    private static final int FEWEST_HOURS = 100;
    private static final double QUANTILE = 0.8;
    private static final double LEAST_MARGIN = 1.1;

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

    private final List<Map<Season, Double>> maxMw = new ArrayList<>();

    /** A season in which a unit hardly ran gets no limit. */
    SeasonalMaximum(History history, List<Unit> units) {
        Season[] seasons = seasons(history.span());
        for (int unit = 0; unit < units.size(); unit++) {
            Monitor monitor = history.unit(unit);
            Map<Season, Sample> loads = new EnumMap<>(Season.class);
            for (int hour = 0; hour < seasons.length; hour++) {
                if (monitor.running(hour)) {
                    loads.computeIfAbsent(seasons[hour], season -> new Sample()).add(monitor.mw(hour));
                }
            }
            Unit rated = units.get(unit);
            Map<Season, Double> limits = new EnumMap<>(Season.class);
            loads.forEach((season, sample) -> {
                double usualMw = Math.max(rated.minMw(), Math.rint(10 * sample.quantile(QUANTILE)) / 10);
                if (sample.size() >= FEWEST_HOURS && usualMw < rated.maxMw()) {
                    limits.put(season, usualMw);
                }
            });
            maxMw.add(limits);
        }
    }

    /** The limits for a case that has its outages. */
    List<Restriction> within(Case problem) {
        Season[] seasons = seasons(new Span(problem.time(0), problem.hours()));
        int firstHour = problem.time(0).getHour();
        BitSet tightDays = new BitSet();
        for (int hour = 0; hour < seasons.length; hour++) {
            double capacityMw = 0;
            for (int unit = 0; unit < maxMw.size(); unit++) {
                capacityMw += Math.min(
                        problem.maxMw(unit, hour),
                        maxMw.get(unit).getOrDefault(seasons[hour], Double.POSITIVE_INFINITY));
            }
            if (capacityMw < LEAST_MARGIN * problem.demandMw(hour)) {
                tightDays.set((firstHour + hour) / 24);
            }
        }
        List<Restriction> limits = new ArrayList<>();
        for (int unit = 0; unit < maxMw.size(); unit++) {
            for (Map.Entry<Season, Double> limit : maxMw.get(unit).entrySet()) {
                IntPredicate holds = hour -> seasons[hour] == limit.getKey() && !tightDays.get((firstHour + hour) / 24);
                limits.addAll(Restriction.wherever(
                        unit, seasons.length, holds, limit.getValue(), Restriction.Reason.INFERRED_SEASONAL_MAXIMUM));
            }
        }
        return limits;
    }

    private static Season[] seasons(Span span) {
        return IntStream.range(0, span.hours())
                .mapToObj(hour -> Season.of(span.time(hour)))
                .toArray(Season[]::new);
    }
}
