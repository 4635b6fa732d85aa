package cems.calibrate.internal.behaviour;

import cems.calibrate.Quantity;
import cems.model.Case;
import cems.model.Unit;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** One unit in the learning hours: what it did, and what it would have done at their prices with other costs. */
final class Bidder {
    /** Units trip about this often. One that stopped no more often may never have chosen to. */
    private static final double HOURS_BETWEEN_TRIPS = 700;

    private static final double BASE_LOAD_SHARE = 0.9;
    private static final double SLACK = 0.02;

    /** What it makes with these costs besides fuel, in dollars for each committed hour and for each hot start. */
    record Conduct(double noLoadCost, double wear, double mwh, int starts) {}

    final Unit unit;
    final OfferCurve curve;

    /** The starts that it made, and those of them that ended no outage. */
    final int starts;

    final int chosenStarts;

    /** The mean cost of a hot start's fuel and emissions. */
    final double startFuelCost;

    private final Monitor monitor;
    private final double[] price;
    private final double observedMwh;
    private final int runningHours;
    private final int availableHours;

    /** Above QMIN, and negative on outage. */
    private final float[] roomMw;

    private final float[] minimumCost;

    /** Of a hot start that reaches QMIN in this hour, without wear, less what its output earns. */
    private final float[] restartCost;

    private final boolean[] mustRun;
    private final double startMwh;
    private final double coldRatio;
    private final float[] mw;
    private final float[] profit;

    Bidder(History history, Case problem, int index, double[] price) {
        this.price = price;
        unit = problem.units().get(index);
        monitor = history.unit(index);
        curve = new OfferCurve(problem, index, monitor, price);
        int hours = problem.hours();
        roomMw = new float[hours];
        minimumCost = new float[hours];
        restartCost = new float[hours];
        mustRun = new boolean[hours];
        mw = new float[hours];
        profit = new float[hours];
        List<Double> profileMw = unit.startupProfileMw();
        double fuelCost = 0;
        int chosen = 0;
        boolean afterOutage = false;
        for (int hour = 0; hour < hours; hour++) {
            roomMw[hour] = problem.onOutage(index, hour) ? -1 : (float) (problem.maxMw(index, hour) - unit.minMw());
            minimumCost[hour] = (float) problem.runningCost(index, hour, unit.minMw());
            mustRun[hour] = problem.mustRun(index, hour);
            double start = problem.startCost(index, hour, 0) - unit.startupCost();
            fuelCost += start / hours;
            for (int back = 1; back <= Math.min(hour, profileMw.size()); back++) {
                start -= profileMw.get(profileMw.size() - back) * price[hour - back];
            }
            restartCost[hour] = (float) start;
            chosen += !afterOutage && monitor.starts(hour) ? 1 : 0;
            afterOutage = roomMw[hour] < 0 || (afterOutage && !monitor.producing(hour));
        }
        startFuelCost = fuelCost;
        chosenStarts = chosen;
        starts = history.count(monitor::starts);
        observedMwh = history.total(index, Quantity.MWH);
        runningHours = history.count(monitor::producing);
        availableHours = history.count(hour -> roomMw[hour] >= 0);
        startMwh = profileMw.stream().mapToDouble(Double::doubleValue).sum();
        double hotFuel = unit.startTiers().get(0).fuelMmbtu();
        coldRatio = hotFuel > 0
                ? unit.startTiers().get(unit.startTiers().size() - 1).fuelMmbtu() / hotFuel - 1
                : 0;
    }

    /** Whether its stops were so few that all may have been trips. */
    boolean seldomStops() {
        return chosenStarts <= runningHours / HOURS_BETWEEN_TRIPS;
    }

    /** Prices its blocks: first in the hours that it ran, then in those that it would, since prices are higher there. */
    void learnCurve(double wear, Troughs troughs) {
        for (int hour = 0; hour < roomMw.length; hour++) {
            troughs.on[hour] = unit.minMw() > 0 ? monitor.running(hour) : roomMw[hour] >= 0;
        }
        curve.price(price, troughs.on, roomMw);
        dispatch(0);
        if (unit.minMw() > 0) {
            match(wear, troughs);
            curve.price(price, troughs.on, roomMw);
            dispatch(0);
        }
    }

    /**
     * Finds the no-load cost with which the unit makes what it made. One that always ran gets no more than it needs to
     * stay on, and one that never ran no more than it needs to stay off.
     */
    Conduct match(double wear, Troughs troughs) {
        if (unit.minMw() == 0 || !unit.variableCostSteps().isEmpty()) {
            return conduct(0, wear, troughs);
        }
        float[] costs = profit.clone();
        Arrays.sort(costs);
        boolean baseLoad = seldomStops() && runningHours >= BASE_LOAD_SHARE * availableHours;
        Conduct more = conduct(costs[0] - 1, wear, troughs);
        Conduct less = conduct(costs[costs.length - 1] + 1, wear, troughs);
        double wantedMwh = Math.min((1 - SLACK) * more.mwh, baseLoad ? Double.POSITIVE_INFINITY : observedMwh);
        int low = 0;
        int high = costs.length - 1;
        while (high - low > 1) {
            int middle = (low + high) / 2;
            Conduct tried = conduct(costs[middle], wear, troughs);
            if (tried.mwh > wantedMwh) {
                more = tried;
                low = middle;
            } else {
                less = tried;
                high = middle;
            }
        }
        double cost = baseLoad || more.mwh - wantedMwh < wantedMwh - less.mwh ? more.noLoadCost : less.noLoadCost;
        return conduct(baseLoad ? Math.min(0, cost) : runningHours == 0 ? Math.max(0, cost) : cost, wear, troughs);
    }

    /**
     * The standard error of its whole variable cost, in $/MWh: that of its output, from each week's miss, over how much a
     * dollar changes its output. It is at most {@code range}.
     */
    double costError(Conduct fitted, double range, Troughs troughs) {
        double[] mwh = new double[2];
        for (int side = 0; side < 2; side++) {
            dispatch(side == 0 ? -range / 2 : range / 2);
            mwh[side] = conduct(fitted.noLoadCost, fitted.wear, troughs).mwh;
        }
        dispatch(0);
        conduct(fitted.noLoadCost, fitted.wear, troughs);
        double[] misses = new double[mw.length / Span.WEEK + 1];
        for (int hour = 0; hour < mw.length; hour++) {
            misses[hour / Span.WEEK] += (troughs.on[hour] ? mw[hour] : 0) - monitor.amount(Quantity.MWH, hour);
        }
        double error = Math.sqrt(StatUtils.sumSq(misses));
        return error < mwh[0] - mwh[1] ? range * error / (mwh[0] - mwh[1]) : range;
    }

    /** The unit with what was learned. It burns and emits as before. */
    Unit learned(Conduct fitted) {
        Unit.Builder changed = unit.toBuilder().startupCost(fitted.wear);
        if (unit.variableCostSteps().isEmpty()) {
            double adder = OfferCurve.cents(unit.minMw() > 0 ? fitted.noLoadCost / unit.minMw() : curve.first());
            changed.variableCostPerMwh(unit.variableCostPerMwh() + adder).variableCostSteps(curve.steps(adder));
        }
        return changed.build();
    }

    /** Works out what each hour would bring if the unit were on, and at what output, were it dearer by so much. */
    private void dispatch(double dearer) {
        for (int hour = 0; hour < mw.length; hour++) {
            double output = unit.minMw();
            double earned = (price[hour] - dearer) * output - minimumCost[hour];
            for (int block = 0; block < curve.blocks; block++) {
                double margin = price[hour] - dearer - curve.offer(block, hour);
                double raisedMw = margin > 0 ? curve.within(block, roomMw[hour]) : 0;
                output += raisedMw;
                earned += margin * raisedMw;
            }
            mw[hour] = (float) output;
            profit[hour] = (float) earned;
        }
    }

    private Conduct conduct(double noLoadCost, double wear, Troughs troughs) {
        for (int hour = 0; hour < mw.length; hour++) {
            double earned =
                    roomMw[hour] < 0 ? -Troughs.FORCED : mustRun[hour] ? Troughs.FORCED : profit[hour] - noLoadCost;
            troughs.earned[hour + 1] = troughs.earned[hour] + earned;
        }
        int made = troughs.choose(unit, restartCost, wear, coldRatio * (wear + startFuelCost));
        double mwh = made * startMwh;
        for (int hour = 0; hour < mw.length; hour++) {
            mwh += troughs.on[hour] ? mw[hour] : 0;
        }
        return new Conduct(noLoadCost, wear, mwh, made);
    }
}
