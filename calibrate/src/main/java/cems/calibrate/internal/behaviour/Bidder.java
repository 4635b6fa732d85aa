package cems.calibrate.internal.behaviour;

import cems.calibrate.Quantity;
import cems.calibrate.Restriction;
import cems.model.Case;
import cems.model.InitialState;
import cems.model.Pollutant;
import cems.model.SelfScheduler;
import cems.model.Unit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** One unit in the learning hours: what it did, and what it would have done at their prices with other costs. */
final class Bidder {
    /** Units trip about this often. One that stopped no more often may never have chosen to. */
    private static final double HOURS_BETWEEN_TRIPS = 700;

    private static final double BASE_LOAD_SHARE = 0.9;

    /** Output within this share of the recorded one counts as the same, as does that within so many hours at QMAX. */
    private static final double SLACK = 0.02;

    private static final double SLACK_HOURS = 4;

    private static final int MOST_STEPS = 9;

    /** What it makes with these costs besides fuel, in dollars for each committed hour and for each hot start. */
    record Conduct(double noLoadCost, double wear, double mwh, int starts) {}

    final Unit unit;

    /** The starts that it made, and those of them that ended no outage. */
    final int starts;

    final int chosenStarts;

    /** The mean cost of a hot start's fuel and emissions. */
    final double startFuelCost;

    private final Case alone;
    private final OfferCurve curve;
    private final Monitor monitor;
    private final double[] price;
    private final double[] premium;
    private final double observedMwh;
    private final int runningHours;

    /** What each available hour would earn if the unit were on, least first. Only a no-load cost among them changes much. */
    private double[] margins = new double[0];

    private double mostMwh;

    /** Where among the margins the last match ended, from 0 to 1. The next begins there. */
    private double place;

    /** Learns the offer curve, for which it must know roughly what a start costs besides fuel. */
    Bidder(History history, Case problem, int index, PriceLevel level, double roughWear) {
        price = level.perMwh;
        premium = level.premiumPerMw;
        unit = problem.units().get(index);
        alone = alone(problem, index, price);
        monitor = history.unit(index);
        double fuelCost = 0;
        int chosen = 0;
        boolean afterOutage = false;
        for (int hour = 0; hour < price.length; hour++) {
            fuelCost += problem.startCost(index, hour, 0) - unit.startupCost();
            chosen += !afterOutage && monitor.starts(hour) ? 1 : 0;
            afterOutage = alone.onOutage(0, hour) || (afterOutage && !monitor.producing(hour));
        }
        startFuelCost = fuelCost / price.length;
        chosenStarts = chosen;
        starts = history.count(monitor::starts);
        observedMwh = history.total(index, Quantity.MWH);
        runningHours = history.count(monitor::producing);
        curve = new OfferCurve(alone, monitor, price);
        // The blocks are priced in the hours that it ran, and then in those that it would, since prices are higher
        // there.
        priceCurve(unit.minMw() > 0 ? monitor::running : hour -> true);
        if (learnsNoLoadCost()) {
            place = 1 - Math.min(1, runningHours / (double) margins.length);
            double[] mw = output(scheduler(roughWear), price, match(roughWear).noLoadCost);
            priceCurve(hour -> mw[hour] >= unit.minMw());
        }
    }

    /** The unit with its own hours' limits and prices. Must-run hours that it cannot keep are left out. */
    private static Case alone(Case problem, int index, double[] price) {
        Unit unit = problem.units().get(index);
        double[] fuelPrices = new double[price.length];
        Arrays.setAll(fuelPrices, hour -> problem.fuelPricePerMmbtu(index, hour));
        Case.Builder builder = Case.builder(problem.time(0), new double[price.length])
                .units(List.of(
                        unit.toBuilder().initialState(new InitialState.Free()).build()))
                .fuelPrices(unit.id(), fuelPrices);
        Arrays.stream(Pollutant.values()).forEach(each -> builder.emissionPrice(each, problem.emissionPrice(each)));
        List<Restriction> own = Restrictions.of(problem, index);
        own.stream()
                .filter(each -> !each.mustRun())
                .forEach(each -> builder.limit(unit.id(), each.from(), each.to(), each.maxMw()));
        Case free = builder.build();
        if (own.stream().noneMatch(Restriction::mustRun)) {
            return free;
        }
        own.stream().filter(Restriction::mustRun).forEach(each -> builder.mustRun(unit.id(), each.from(), each.to()));
        Case held = builder.build();
        return new SelfScheduler(held, 0)
                        .outputMw(price, new double[price.length])
                        .isPresent()
                ? held
                : free;
    }

    private void priceCurve(IntPredicate on) {
        curve.price(price, on);
        margins = IntStream.range(0, price.length)
                .filter(hour -> !alone.onOutage(0, hour))
                .mapToDouble(hour -> curve.margin(hour, price[hour]) + premium[hour] * unit.maxMw())
                .sorted()
                .toArray();
        mostMwh = Double.NaN;
    }

    /** The user's own offer curve stands, and a unit without a minimum has no commitment to learn from. */
    private boolean learnsNoLoadCost() {
        return unit.minMw() > 0 && unit.variableCostSteps().isEmpty() && margins.length > 0;
    }

    /** Whether its stops were so few that all may have been trips. */
    boolean seldomStops() {
        return chosenStarts <= runningHours / HOURS_BETWEEN_TRIPS;
    }

    /**
     * Finds the no-load cost with which the unit makes what it made. One that always ran gets no more than it needs to
     * stay on, and one that never ran no more than it needs to stay off.
     */
    Conduct match(double wear) {
        SelfScheduler scheduler = scheduler(wear);
        if (!learnsNoLoadCost()) {
            return conduct(scheduler, 0, wear);
        }
        if (Double.isNaN(mostMwh)) {
            mostMwh = conduct(scheduler, margins[0] - wear - startFuelCost - 1, wear).mwh;
        }
        boolean baseLoad = seldomStops() && runningHours >= BASE_LOAD_SHARE * margins.length;
        double wantedMwh = Math.min((1 - SLACK) * mostMwh, baseLoad ? Double.POSITIVE_INFINITY : observedMwh);
        if (baseLoad || runningHours == 0) {
            Conduct plain = conduct(scheduler, 0, wear);
            if (baseLoad ? plain.mwh >= wantedMwh : plain.mwh == 0) {
                return plain;
            }
        }
        return search(scheduler, wear, wantedMwh, baseLoad ? SLACK / 2 : SLACK);
    }

    /** Output falls about evenly along the margins, so a secant finds the place. Where it falls in leaps, halving does. */
    private Conduct search(SelfScheduler scheduler, double wear, double wantedMwh, double slack) {
        double low = 0;
        double high = 1;
        double lowMwh = mostMwh;
        double highMwh = 0;
        Conduct best = conduct(scheduler, marginAt(place), wear);
        Conduct last = best;
        double tried = place;
        double slackMwh = Math.max(slack * wantedMwh, Math.min(wantedMwh / 2, SLACK_HOURS * unit.maxMw()));
        for (int step = 1;
                step < MOST_STEPS && Math.abs(best.mwh - wantedMwh) > slackMwh && (high - low) * margins.length > 2;
                step++) {
            if (last.mwh > wantedMwh) {
                low = tried;
                lowMwh = last.mwh;
            } else {
                high = tried;
                highMwh = last.mwh;
            }
            double share = lowMwh > highMwh ? (lowMwh - wantedMwh) / (lowMwh - highMwh) : 0.5;
            double edge = Math.min(0.5, 0.1 * (step - 1));
            tried = low + (high - low) * Math.max(edge, Math.min(1 - edge, share));
            last = conduct(scheduler, marginAt(tried), wear);
            if (Math.abs(last.mwh - wantedMwh) < Math.abs(best.mwh - wantedMwh)
                    || (last.mwh == best.mwh && Math.abs(last.noLoadCost) < Math.abs(best.noLoadCost))) {
                best = last;
                place = tried;
            }
        }
        return best;
    }

    private double marginAt(double share) {
        return margins[(int) Math.round(share * (margins.length - 1))];
    }

    /**
     * The standard error of its whole variable cost, in $/MWh: that of its output, from each week's miss, over how much a
     * dollar changes its output. It is at most {@code range}.
     */
    double costError(Conduct fitted, double range) {
        SelfScheduler scheduler = scheduler(fitted.wear);
        double[] mwh = new double[2];
        for (int side = 0; side < 2; side++) {
            double shift = side == 0 ? range / 2 : -range / 2;
            double[] shifted = Arrays.stream(price).map(each -> each + shift).toArray();
            mwh[side] = StatUtils.sum(output(scheduler, shifted, fitted.noLoadCost));
        }
        double[] mw = output(scheduler, price, fitted.noLoadCost);
        double[] misses = new double[mw.length / Span.WEEK + 1];
        for (int hour = 0; hour < mw.length; hour++) {
            misses[hour / Span.WEEK] += mw[hour] - monitor.amount(Quantity.MWH, hour);
        }
        double error = Math.sqrt(StatUtils.sumSq(misses));
        return error < mwh[0] - mwh[1] ? range * error / (mwh[0] - mwh[1]) : range;
    }

    /** The unit with what was learned. It burns and emits as before. */
    Unit learned(double noLoadCost, double wear) {
        Unit.Builder changed = unit.toBuilder().startupCost(wear);
        if (unit.variableCostSteps().isEmpty()) {
            double adder = OfferCurve.cents(unit.minMw() > 0 ? noLoadCost / unit.minMw() : curve.first());
            changed.variableCostPerMwh(unit.variableCostPerMwh() + adder).variableCostSteps(curve.steps(adder));
        }
        return changed.build();
    }

    private SelfScheduler scheduler(double wear) {
        Unit tried = learned(0, wear).toBuilder()
                .initialState(new InitialState.Free())
                .build();
        return new SelfScheduler(alone.toBuilder().units(List.of(tried)).build(), 0);
    }

    private double[] output(SelfScheduler scheduler, double[] prices, double noLoadCost) {
        double[] costs = new double[prices.length];
        Arrays.setAll(costs, hour -> noLoadCost - premium[hour] * unit.maxMw());
        return scheduler.outputMw(prices, costs).orElseThrow();
    }

    private Conduct conduct(SelfScheduler scheduler, double noLoadCost, double wear) {
        double[] mw = output(scheduler, price, noLoadCost);
        double mwh = mw[0];
        int made = 0;
        for (int hour = 1; hour < mw.length; hour++) {
            mwh += mw[hour];
            made += mw[hour] > 0 && mw[hour - 1] == 0 ? 1 : 0;
        }
        return new Conduct(noLoadCost, wear, mwh, made);
    }
}
