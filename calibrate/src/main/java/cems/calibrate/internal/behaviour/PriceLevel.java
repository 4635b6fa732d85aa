package cems.calibrate.internal.behaviour;

import cems.calibrate.Quantity;
import cems.model.Case;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The price that each learning hour is taken to have had. Hours are ranked by how much of the available capacity was
 * used, and then given the distribution of the real prices, or of the merit order's. Real prices are not used hour by
 * hour, since a model can only answer to what it knows. All is relative to each hour's cost of fuel.
 */
final class PriceLevel {
    /** Where all units run at part load, one standard deviation of demand moves the price by this share. */
    private static final double SPREAD = 0.7;

    /** Keeps hours of different demand apart, where the merit order gives them one price. */
    private static final double LEAST_SPREAD = 0.02;

    private static final double EDGE = 0.1;

    /**
     * Being on line is worth this share of the typical price, for each MW and hour. A day's peak adds the second share,
     * and its trough takes as much away, each over so many hours.
     */
    private static final double STEADY_PREMIUM = 0.04;

    private static final double PEAK_PREMIUM = 0.15;
    private static final int PEAK_HOURS = 2;
    private static final int DAY = 24;

    final double[] perMwh;

    /** What a committed unit is taken to earn besides, in dollars for each MW of QMAX. It is no part of the case. */
    final double[] premiumPerMw;

    /** The median. */
    final double typical;

    /** Whether real prices set the level. They must cover half the hours. */
    final boolean real;

    PriceLevel(History history, Case problem, Map<LocalDateTime, Double> realPrices) {
        int[] hours = IntStream.range(0, problem.hours())
                .filter(hour -> history.outputMw(hour) > 0)
                .toArray();
        double[] fuelIndex = new double[problem.hours()];
        double[] meritPrice = new double[problem.hours()];
        double[] tightness = new double[problem.hours()];
        double[] swing = swing(history);
        double[] cost = new double[history.units()];
        Integer[] order = IntStream.range(0, cost.length).boxed().toArray(Integer[]::new);
        for (int hour : hours) {
            Arrays.setAll(cost, unit -> Outages.fullLoadCost(problem, unit, hour));
            Arrays.sort(order, Comparator.comparingDouble(unit -> cost[unit]));
            double cheaperMw = 0;
            for (int unit : order) {
                if (problem.maxMw(unit, hour) > 0 && cheaperMw < history.outputMw(hour)) {
                    meritPrice[hour] = cost[unit];
                }
                cheaperMw += problem.maxMw(unit, hour);
                fuelIndex[hour] +=
                        swing[unit] > 0 && cost[unit] > 0 && Double.isFinite(cost[unit]) ? swing[unit] * cost[unit] : 0;
            }
            fuelIndex[hour] = fuelIndex[hour] > 0 ? fuelIndex[hour] : 1;
            tightness[hour] = history.outputMw(hour) / cheaperMw;
        }
        double[] given =
                sorted(hours, hour -> realPrices.getOrDefault(problem.time(hour), Double.NaN) / fuelIndex[hour]);
        real = 2 * given.length >= hours.length && given[given.length / 2] > 0;
        double[] levels = real
                ? given
                : spread(sorted(hours, hour -> meritPrice[hour] / fuelIndex[hour]), history, problem, hours);
        List<Integer> ranked = Arrays.stream(hours)
                .boxed()
                .sorted(Comparator.comparingDouble(hour -> tightness[hour]))
                .toList();
        perMwh = new double[problem.hours()];
        for (int rank = 0; rank < hours.length; rank++) {
            int hour = ranked.get(rank);
            perMwh[hour] = fuelIndex[hour] * levels[(int) ((long) rank * levels.length / hours.length)];
        }
        typical = sorted(hours, hour -> perMwh[hour])[hours.length / 2];
        premiumPerMw = commitmentPremium(history, typical);
    }

    /**
     * A price of energy is a marginal cost, and pays for no start and no idle fuel. The fleet committed units as if it
     * did. Without the difference, every start would seem nearly free, and every unit cheaper than its fuel.
     */
    private static double[] commitmentPremium(History history, double typical) {
        double[] premium = new double[history.hours()];
        Arrays.fill(premium, STEADY_PREMIUM * typical);
        for (int from = 0; from + DAY <= premium.length; from += DAY) {
            List<Integer> day = IntStream.range(from, from + DAY)
                    .boxed()
                    .sorted(Comparator.comparingDouble(history::outputMw))
                    .toList();
            for (int rank = 0; rank < PEAK_HOURS && history.outputMw(day.get(0)) > 0; rank++) {
                premium[day.get(rank)] -= PEAK_PREMIUM * typical / PEAK_HOURS;
                premium[day.get(DAY - 1 - rank)] += PEAK_PREMIUM * typical / PEAK_HOURS;
            }
        }
        return premium;
    }

    /** How far each unit moved from hour to hour, in all. The fuel of those that follow demand sets the price. */
    private static double[] swing(History history) {
        double[] swing = new double[history.units()];
        for (int unit = 0; unit < swing.length; unit++) {
            Monitor monitor = history.unit(unit);
            for (int hour = 1; hour < history.hours(); hour++) {
                swing[unit] += Math.abs(monitor.amount(Quantity.MWH, hour) - monitor.amount(Quantity.MWH, hour - 1));
            }
        }
        return swing;
    }

    /** A merit order has one unit at part load. The more of them a fleet had, the wider its offers and prices lay. */
    private static double[] spread(double[] prices, History history, Case problem, int[] hours) {
        double running = 0;
        double partLoaded = -hours.length;
        for (int unit = 0; unit < history.units(); unit++) {
            double minMw = problem.units().get(unit).minMw();
            for (int hour : hours) {
                if (history.unit(unit).running(hour)) {
                    double load = (history.unit(unit).mw(hour) - minMw) / (problem.maxMw(unit, hour) - minMw);
                    running++;
                    partLoaded += load > EDGE && load < 1 - EDGE ? 1 : 0;
                }
            }
        }
        double spread = Math.max(LEAST_SPREAD, SPREAD * partLoaded / Math.max(1, running));
        double[] mw = sorted(hours, history::outputMw);
        double mean = StatUtils.mean(mw);
        double deviation = Math.max(1e-9, Math.sqrt(StatUtils.variance(mw)));
        Arrays.setAll(prices, rank -> prices[rank] * Math.exp(spread * (mw[rank] - mean) / deviation));
        return prices;
    }

    private static double[] sorted(int[] hours, IntToDoubleFunction value) {
        return Arrays.stream(hours)
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }
}
