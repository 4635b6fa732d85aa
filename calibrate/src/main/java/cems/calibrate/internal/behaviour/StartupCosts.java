package cems.calibrate.internal.behaviour;

import cems.calibrate.Estimate;
import cems.calibrate.Source;
import cems.ingest.UnitType;
import cems.model.Unit;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates what a unit's start costs besides fuel, from its troughs. The dearer a start, the more of them a unit rides
 * through, so the estimate is the cost at which it would stop for as many as it did, while making the same output. The
 * count of stops has a Poisson error, which gives the interval.
 */
final class StartupCosts {
    /** The costs tried, in hours of full output at the typical price: none, and then each twice the one before. */
    private static final int TRIALS = 11;

    private static final double FIRST_TRIAL_HOURS = 0.08;

    /** A unit's type counts as much as so many of its own stops. */
    private static final double TYPE_STOPS = 2;

    private static final double WELL_SEEN_STOPS = 5;

    /** A trough's depth is known only as well as the prices are: within these factors, with real ones and without. */
    private static final double REAL_PRICE_DOUBT = 1.5;

    private static final double OWN_PRICE_DOUBT = 2.5;

    private final Bidder bidder;

    /** Of each trial: the logarithm of a start's whole cost for each MW, and the starts made with it. */
    private final double[] logCost = new double[TRIALS];

    private final double[] starts = new double[TRIALS];

    StartupCosts(Bidder bidder, double typicalPrice, Troughs troughs) {
        this.bidder = bidder;
        for (int trial = 0; trial < TRIALS; trial++) {
            double wear =
                    trial == 0 ? 0 : Math.scalb(FIRST_TRIAL_HOURS, trial - 1) * typicalPrice * bidder.unit.maxMw();
            logCost[trial] = logPerMw(wear);
            starts[trial] = bidder.match(wear, troughs).starts();
        }
        // Chance makes the counts fall unevenly.
        Arrays.sort(starts);
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            double swapped = starts[trial];
            starts[trial] = starts[TRIALS - 1 - trial];
            starts[TRIALS - 1 - trial] = swapped;
        }
    }

    /**
     * Wear for each MW and start, in dollars of 2011, from table 7 of NREL's Western Wind and Solar Integration Study,
     * phase 2. It stands for a type whose units tell nothing.
     */
    static double published(Unit unit) {
        if (unit.type().equals(UnitType.COMBINED_CYCLE.label())) {
            return 81;
        }
        return unit.fuel().equals("coal") ? 124 : unit.type().equals(UnitType.STEAM.label()) ? 86 : 67;
    }

    /** An estimate for each unit of one fuel and type, shrunk towards them all. */
    static List<Estimate> ofType(List<StartupCosts> units, boolean realPrices) {
        StartupCosts first = units.get(0);
        double sum = first.logPerMw(published(first.bidder.unit) * first.bidder.unit.maxMw());
        double weights = 1;
        for (StartupCosts each : units) {
            double weight = each.stops() / (each.stops() + WELL_SEEN_STOPS);
            sum += weight * each.leastCostFor(0);
            weights += weight;
        }
        double type = sum / weights;
        double doubt = Math.log(realPrices ? REAL_PRICE_DOUBT : OWN_PRICE_DOUBT);
        return units.stream().map(each -> each.estimate(type, doubt)).toList();
    }

    private Estimate estimate(double type, double doubt) {
        int count = bidder.chosenStarts;
        if (bidder.unit.startupCost() > 0 || bidder.unit.minMw() == 0) {
            return new Estimate(
                    bidder.unit.startupCost(), bidder.unit.minMw() == 0 ? Source.DEFAULT : Source.OVERRIDE, count);
        }
        double own = leastCostFor(0);
        double error = 2 * Math.sqrt(count);
        double low = own - Math.hypot(own - leastCostFor(error + 2), doubt);
        double dearest = stops() > error ? leastCostFor(-error) : Double.POSITIVE_INFINITY;
        double high = dearest < logCost[TRIALS - 1] ? own + Math.hypot(dearest - own, doubt) : Double.NaN;
        double value = stops() == 0
                ? Math.max(own, type)
                : Math.max(low, Math.min(dearest, own + (type - own) * TYPE_STOPS / (stops() + TYPE_STOPS)));
        return new Estimate(
                wear(value), stops() > error ? Source.FITTED : Source.BORROWED, count, wear(low), wear(high));
    }

    /** Those that it is known to have chosen. */
    private double stops() {
        return bidder.seldomStops() ? 0 : bidder.chosenStarts;
    }

    /** At which the unit makes no more than so many starts beyond those that it made. */
    private double leastCostFor(double moreStarts) {
        double most = Math.max(starts[TRIALS - 1], bidder.starts + moreStarts);
        int trial = 0;
        while (starts[trial] > most) {
            trial++;
        }
        if (trial == 0) {
            return logCost[0];
        }
        double share = (most - starts[trial]) / (starts[trial - 1] - starts[trial]);
        return logCost[trial] + share * (logCost[trial - 1] - logCost[trial]);
    }

    /** A dollar is added, for the start that burns nothing. */
    private double logPerMw(double wear) {
        return Math.log((wear + bidder.startFuelCost) / Math.max(1e-9, bidder.unit.maxMw()) + 1);
    }

    private double wear(double logPerMw) {
        return Math.rint(Math.max(0, Math.expm1(logPerMw) * bidder.unit.maxMw() - bidder.startFuelCost));
    }
}
