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
    private static final double REAL_PRICE_DOUBT = 2;

    private static final double OWN_PRICE_DOUBT = 2.5;

    /**
     * A dearer start with a dearer hour on line makes nearly the same schedule, and prices show little of either. So the
     * interval reaches higher by so many hours of full output at the typical price.
     */
    private static final double HIDDEN_HOURS = 0.75;

    private final Bidder bidder;

    /** What an hour of full output is worth at the typical price. */
    private final double fullHour;

    /** The starts made in each trial, or -1 until that is needed. */
    private final int[] starts = new int[TRIALS];

    /** The logarithms of a start's whole cost for each MW: with the stops that it made, and with more or fewer. */
    private final double own;

    private final double cheapest;
    private final double dearest;

    StartupCosts(Bidder bidder, double typicalPrice) {
        this.bidder = bidder;
        fullHour = typicalPrice * bidder.unit.maxMw();
        Arrays.fill(starts, -1);
        double error = 2 * Math.sqrt(bidder.chosenStarts);
        own = isGiven() ? 0 : leastCostFor(0);
        cheapest = isGiven() ? 0 : Math.min(own, leastCostFor(error + 2));
        dearest = !isGiven() && stops() > error ? Math.max(own, leastCostFor(-error)) : Double.POSITIVE_INFINITY;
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
            sum += weight * each.own;
            weights += weight;
        }
        double type = sum / weights;
        double doubt = Math.log(realPrices ? REAL_PRICE_DOUBT : OWN_PRICE_DOUBT);
        return units.stream().map(each -> each.estimate(type, doubt)).toList();
    }

    private Estimate estimate(double type, double doubt) {
        int count = bidder.chosenStarts;
        if (isGiven()) {
            return new Estimate(
                    bidder.unit.startupCost(), bidder.unit.minMw() == 0 ? Source.DEFAULT : Source.OVERRIDE, count);
        }
        double low = own - Math.hypot(own - cheapest, doubt);
        double high = dearest < logCost(TRIALS - 1) ? own + Math.hypot(dearest - own, doubt) : Double.NaN;
        double value = stops() == 0
                ? Math.max(own, type)
                : Math.max(low, Math.min(dearest, own + (type - own) * TYPE_STOPS / (stops() + TYPE_STOPS)));
        return new Estimate(
                wear(value),
                Double.isFinite(dearest) ? Source.FITTED : Source.BORROWED,
                count,
                wear(low),
                wear(high) + Math.rint(HIDDEN_HOURS * fullHour));
    }

    /** The user's own cost stands, and a unit without a minimum has no trough to ride through. */
    private boolean isGiven() {
        return bidder.unit.startupCost() > 0 || bidder.unit.minMw() == 0;
    }

    /** Those that it is known to have chosen. */
    private double stops() {
        return isGiven() || bidder.seldomStops() ? 0 : bidder.chosenStarts;
    }

    /** At which the unit makes no more than so many starts beyond those that it made, or as few as any cost gives. */
    private double leastCostFor(double moreStarts) {
        double most = bidder.starts + moreStarts;
        int trial = firstTrialWith(most);
        if (starts(trial) > most) {
            most = starts(trial);
            trial = firstTrialWith(most);
        }
        if (trial == 0) {
            return logCost(0);
        }
        double share = (most - starts(trial)) / (starts(trial - 1) - starts(trial));
        return logCost(trial) + share * (logCost(trial - 1) - logCost(trial));
    }

    /** Starts fall as their cost rises, so halving finds it. It is the last if none has so few. */
    private int firstTrialWith(double mostStarts) {
        int tooMany = -1;
        int trial = TRIALS - 1;
        while (trial - tooMany > 1) {
            int middle = (tooMany + trial) / 2;
            if (starts(middle) > mostStarts) {
                tooMany = middle;
            } else {
                trial = middle;
            }
        }
        return trial;
    }

    private int starts(int trial) {
        if (starts[trial] < 0) {
            starts[trial] = bidder.match(trialWear(trial)).starts();
        }
        return starts[trial];
    }

    private double trialWear(int trial) {
        return trial == 0 ? 0 : Math.scalb(FIRST_TRIAL_HOURS * fullHour, trial - 1);
    }

    private double logCost(int trial) {
        return logPerMw(trialWear(trial));
    }

    /** A dollar is added, for the start that burns nothing. */
    private double logPerMw(double wear) {
        return Math.log((wear + bidder.startFuelCost) / Math.max(1e-9, bidder.unit.maxMw()) + 1);
    }

    private double wear(double logPerMw) {
        return Math.rint(Math.max(0, Math.expm1(logPerMw) * bidder.unit.maxMw() - bidder.startFuelCost));
    }
}
