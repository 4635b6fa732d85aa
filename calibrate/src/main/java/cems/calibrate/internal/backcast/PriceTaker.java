package cems.calibrate.internal.backcast;

import cems.model.Case;
import cems.model.StartTier;
import cems.model.Unit;

/**
 * One unit's most profitable answer to hourly prices, by dynamic programming over on and off. It is a sketch of the
 * solver, quick enough to ask a hundred times for half a year: it keeps limits, outages, must-run hours, minimum times,
 * reserve and the cost of a start, but has no ramps between hours, one straight fuel line and one kind of start.
 */
final class PriceTaker {
    static final int WEEK = 168;

    private static final double NEVER = -1e30;

    /** Its output and starts over all hours. */
    record Answer(double mwh, double starts) {}

    private final Unit unit;
    private final int hours;
    private final int upHours;
    private final int downHours;
    private final double startFuelCost;
    private final double startEmissionCost;
    private final double startMwh;

    /** Above QMIN, and negative on outage. */
    private final float[] roomMw;

    private final float[] minimumCost;
    private final float[] marginalCost;
    private final boolean[] mustRun;

    /** What one answer is worked out in. Units take turns with it, since new arrays would cost more than the sums. */
    static final class Sheet {
        private final double[] mw;
        private final double[] reserveMw;
        private final double[] earned;
        private final double[] on;
        private final double[] off;
        private final boolean[] started;
        private final boolean[] stopped;
        private final boolean[] committed;

        Sheet(int hours) {
            mw = new double[hours];
            reserveMw = new double[hours];
            committed = new boolean[hours];
            earned = new double[hours + 1];
            on = new double[hours + 1];
            off = new double[hours + 1];
            started = new boolean[hours + 1];
            stopped = new boolean[hours + 1];
        }
    }

    PriceTaker(Case problem, int index) {
        unit = problem.units().get(index);
        hours = problem.hours();
        upHours = Math.min(hours, unit.minUpHours());
        downHours =
                Math.min(hours, unit.minDownHours()) + unit.startupProfileMw().size();
        StartTier hot = unit.startTiers().get(0);
        startFuelCost = hot.fuelMmbtu() * unit.startupFuelPricePerMmbtu().orElse(unit.fuelPricePerMmbtu());
        startEmissionCost = Costs.of(hot.emissions(), problem);
        startMwh = unit.startupProfileMw().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        roomMw = new float[hours];
        minimumCost = new float[hours];
        marginalCost = new float[hours];
        mustRun = new boolean[hours];
        double minMw = unit.minMw();
        for (int hour = 0; hour < hours; hour++) {
            double room = problem.onOutage(index, hour) ? -1 : problem.maxMw(index, hour) - minMw;
            double least = Costs.perHour(problem, index, hour, minMw);
            roomMw[hour] = (float) room;
            minimumCost[hour] = (float) least;
            marginalCost[hour] =
                    room > 0 ? (float) ((Costs.perHour(problem, index, hour, minMw + room) - least) / room) : 0;
            mustRun[hour] = problem.mustRun(index, hour);
        }
    }

    /**
     * Makes its offer to the market.
     *
     * @param weeklyAdder $/MWh in each week
     * @param band output rises over so many $/MWh around the marginal cost, so that a small change of price gets a small
     *     answer
     */
    Answer answer(Market market, double[] weeklyAdder, double startFactor, double band, Sheet sheet) {
        dispatch(market, weeklyAdder, 1 / band, sheet);
        double startCost = startFactor * startFuelCost + startEmissionCost;
        int from = 0;
        for (int end = 0; end <= hours; end++) {
            if (end == hours || roomMw[end] < 0) {
                commit(from, end, startCost, market.energyPrice, sheet);
                trace(from, end, sheet);
                from = end + 1;
            }
        }
        double mwh = 0;
        int starts = 0;
        boolean wasOn = true;
        for (int hour = 0; hour < hours; hour++) {
            boolean on = roomMw[hour] >= 0 && sheet.committed[hour];
            if (on) {
                market.supplyMw[hour] += sheet.mw[hour];
                market.reserveMw[hour] += sheet.reserveMw[hour];
                mwh += sheet.mw[hour];
                if (!wasOn) {
                    starts++;
                    market.supplyMw[hour - 1] += startMwh;
                }
            }
            wasOn = on;
        }
        return new Answer(mwh + starts * startMwh, starts);
    }

    /** What each hour would bring if the unit were on. The top of its range, one ramp deep, can hold reserve instead. */
    private void dispatch(Market market, double[] weeklyAdder, double perDollar, Sheet sheet) {
        double minMw = unit.minMw();
        double rampMw = unit.rampUpMwPerHour();
        for (int hour = 0; hour < hours; hour++) {
            double net = market.energyPrice[hour] - weeklyAdder[hour / WEEK];
            double margin = net - marginalCost[hour];
            double topMw = roomMw[hour] < rampMw ? roomMw[hour] : rampMw;
            double topUsedMw = topMw * share((margin - market.reservePrice[hour]) * perDollar);
            double aboveMw = (roomMw[hour] - topMw) * share(margin * perDollar) + topUsedMw;
            sheet.mw[hour] = minMw + aboveMw;
            sheet.reserveMw[hour] = topMw - topUsedMw;
            double profit = net * minMw
                    - minimumCost[hour]
                    + margin * aboveMw
                    + market.reservePrice[hour] * sheet.reserveMw[hour];
            sheet.earned[hour + 1] = sheet.earned[hour] + profit;
        }
    }

    private static double share(double bands) {
        return bands <= -0.5 ? 0 : bands >= 0.5 ? 1 : bands + 0.5;
    }

    /** Between two outages. {@code on[h]} and {@code off[h]} are the most earned before hour h, free to change then. */
    private void commit(int from, int end, double startCost, double[] price, Sheet sheet) {
        double[] on = sheet.on;
        double[] off = sheet.off;
        on[from] = from == 0 ? 0 : -startCost;
        off[from] = 0;
        int freeHours = 0;
        for (int next = from + 1; next <= end; next++) {
            freeHours = mustRun[next - 1] ? 0 : freeHours + 1;
            double stay = on[next - 1] + sheet.earned[next] - sheet.earned[next - 1];
            int first = next - upHours;
            double start = first < from
                    ? NEVER
                    : off[first] - startCost + startMwh * price[first] + sheet.earned[next] - sheet.earned[first];
            sheet.started[next] = start > stay;
            on[next] = sheet.started[next] ? start : stay;
            double rest = freeHours > 0 ? off[next - 1] : NEVER;
            sheet.stopped[next] = freeHours >= downHours && on[next - downHours] > rest;
            off[next] = sheet.stopped[next] ? on[next - downHours] : rest;
        }
    }

    private void trace(int from, int end, Sheet sheet) {
        boolean on = sheet.on[end] > sheet.off[end];
        int hour = end;
        while (hour > from) {
            boolean changed = on ? sheet.started[hour] : sheet.stopped[hour];
            int begun = hour - (!changed ? 1 : on ? upHours : downHours);
            while (hour > begun) {
                sheet.committed[--hour] = on;
            }
            on ^= changed;
        }
    }
}
