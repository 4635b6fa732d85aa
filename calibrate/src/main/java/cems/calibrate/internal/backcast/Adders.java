package cems.calibrate.internal.backcast;

import cems.model.Case;
import cems.model.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Learns the costs under which least-cost dispatch would have given each unit the output and starts that it had. Each
 * round, every unit answers the hourly prices. A price then rises where supply fell short, and a unit grows dearer if it
 * made or started more than it really did. All steps are shares of the fleet's mean cost, so the rule has no scale.
 *
 * <p>Units are first fitted one by one, with costs that wander from week to week. Without that, a unit that ran half the
 * time could only be explained by a tie, and all costs would collapse to one. The solver knows no such noise, so the
 * cheap, middle and dear units of each fuel and type are then moved as groups until their totals are right without it.
 */
final class Adders {
    private record Stage(int rounds, double firstStep, double lastStep, double noise) {}

    private static final Stage BY_UNIT = new Stage(50, 0.3, 0.03, 0.1);
    private static final Stage BY_KIND = new Stage(30, 0.15, 0.03, 0);
    private static final int TIERS = 3;
    private static final double BAND = 0.1;
    private static final double PRICE_STEP = 0.7;
    private static final double START_STEP = 3;

    /** These draw each adder to none, so that a unit which tells little keeps its own costs. */
    private static final double PULL = 0.02;

    private static final double START_PULL = 0.1;
    private static final double LEAST_START_FACTOR = 0.1;
    private static final double SLIGHT_CAPACITY_FACTOR = 0.01;
    private static final double SLIGHT_STARTS = 4;

    /** A unit, what it did, and its adder so far. */
    private static final class Fit {
        final PriceTaker taker;
        final double mwh;
        final double starts;
        final double slightMwh;
        final double cost;
        double perMwh;
        double logStartFactor;

        Fit(History history, Case problem, int unit) {
            taker = new PriceTaker(problem, unit);
            mwh = history.total(unit, Quantity.MWH);
            starts = history.total(unit, Quantity.STARTS);
            slightMwh = 1
                    + SLIGHT_CAPACITY_FACTOR
                            * history.count(history::recorded)
                            * problem.units().get(unit).maxMw();
            cost = Costs.atFullLoad(problem, unit, 0);
        }
    }

    private final List<Fit> fits;
    private final double meanMw;
    private final double meanCost;
    private final Market market;
    private final PriceTaker.Sheet sheet;
    private final double[] weeklyAdder;
    private final SplittableRandom random = new SplittableRandom(0);

    private Adders(History history, Case problem) {
        fits = IntStream.range(0, history.units())
                .mapToObj(unit -> new Fit(history, problem, unit))
                .toList();
        meanMw = sum(fits, fit -> fit.mwh) / history.count(history::recorded);
        meanCost = mean(fit -> fit.cost);
        market = new Market(problem, meanCost);
        sheet = new PriceTaker.Sheet(problem.hours());
        weeklyAdder = new double[problem.hours() / PriceTaker.WEEK + 1];
    }

    /** An adder for each unit of a case over the history's hours. They average 0 over its output. */
    static List<Adder> learn(History history, Case problem) {
        Adders search = new Adders(history, problem);
        if (!(search.meanCost > 0 && Double.isFinite(search.meanCost))) {
            return Collections.nCopies(history.units(), Adder.NONE);
        }
        Map<List<String>, List<Fit>> kinds = new LinkedHashMap<>();
        for (int index = 0; index < history.units(); index++) {
            Unit unit = problem.units().get(index);
            kinds.computeIfAbsent(List.of(unit.fuel(), unit.type()), kind -> new ArrayList<>())
                    .add(search.fits.get(index));
        }
        search.run(BY_UNIT, search.fits.stream().map(List::of).toList());
        search.run(BY_KIND, kinds.values().stream().flatMap(Adders::tiers).toList());
        return search.fits.stream()
                .map(fit -> new Adder(hundredths(fit.perMwh), hundredths(Math.exp(fit.logStartFactor))))
                .toList();
    }

    /** A kind's units in runs of like cost and about equal output. Else the cheap ones would make the others' share. */
    private static Stream<List<Fit>> tiers(List<Fit> kind) {
        double tierMwh = 1 + sum(kind, fit -> fit.mwh) / TIERS;
        Map<Integer, List<Fit>> tiers = new TreeMap<>();
        double belowMwh = 0;
        for (Fit fit : kind.stream()
                .sorted(Comparator.comparingDouble(each -> each.cost))
                .toList()) {
            tiers.computeIfAbsent((int) (belowMwh / tierMwh), tier -> new ArrayList<>())
                    .add(fit);
            belowMwh += fit.mwh;
        }
        return tiers.values().stream();
    }

    private void run(Stage stage, List<List<Fit>> groups) {
        for (int round = 0; round < stage.rounds; round++) {
            double step = stage.firstStep * Math.pow(stage.lastStep / stage.firstStep, round / (stage.rounds - 1.0));
            groups.forEach(group -> move(group, step, stage.noise));
            double level = mean(fit -> fit.perMwh);
            fits.forEach(fit -> fit.perMwh -= level);
            market.adjust(PRICE_STEP * step * meanCost / meanMw, level);
        }
    }

    private void move(List<Fit> group, double step, double noise) {
        double mwh = 0;
        double starts = 0;
        for (Fit fit : group) {
            Arrays.setAll(weeklyAdder, week -> fit.perMwh + noise * meanCost * random.nextDouble(-1, 1));
            PriceTaker.Answer answer =
                    fit.taker.answer(market, weeklyAdder, Math.exp(fit.logStartFactor), BAND * meanCost, sheet);
            mwh += answer.mwh();
            starts += answer.starts();
        }
        double dearer = meanCost * excess(mwh, sum(group, fit -> fit.mwh), sum(group, fit -> fit.slightMwh))
                - PULL * sum(group, fit -> fit.perMwh) / group.size();
        double slower = excess(starts, sum(group, fit -> fit.starts), SLIGHT_STARTS)
                - START_PULL * sum(group, fit -> fit.logStartFactor) / group.size();
        for (Fit fit : group) {
            fit.perMwh += step * dearer;
            fit.logStartFactor =
                    Math.max(Math.log(LEAST_START_FACTOR), fit.logStartFactor + START_STEP * step * slower);
        }
    }

    /** From -1 to 1, and small if both amounts are slight. */
    private static double excess(double modelled, double observed, double slight) {
        return (modelled - observed) / (modelled + observed + slight);
    }

    /** Weighted by each unit's output. */
    private double mean(ToDoubleFunction<Fit> value) {
        return sum(fits, fit -> fit.mwh > 0 ? fit.mwh * value.applyAsDouble(fit) : 0) / sum(fits, fit -> fit.mwh);
    }

    private static double sum(List<Fit> group, ToDoubleFunction<Fit> value) {
        return group.stream().mapToDouble(value).sum();
    }

    private static double hundredths(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
