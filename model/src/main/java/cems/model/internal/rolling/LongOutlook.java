package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Pollutant;
import cems.model.Prices;
import cems.model.Solution;
import cems.model.SolveOptions;
import cems.model.UnitTotals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Relaxes a horizon that is too long for one piece, block by block. Each cap gets one price for all blocks, which a
 * secant search moves until they emit about what the cap allows.
 */
final class LongOutlook {
    private static final int MOST_PASSES = 6;

    /** A price is near enough if it brings the cut in emissions that is needed to within this share. */
    private static final double NEAR = 0.15;

    /** Emissions differ by about this share among schedules of like cost, so no price can be aimed closer. */
    private static final double NOISE = 0.002;

    /** The most that one pass multiplies a price by, while none is known to be too high. */
    private static final double MOST_GROWTH = 4;

    private final Case whole;
    private final SolveOptions options;
    private final Trajectory guess;
    private final double guessCost;
    private final Map<Pollutant, Bracket> brackets = new EnumMap<>(Pollutant.class);

    /** What all blocks do at some prices of the caps, and about what their units cost. */
    record Pass(Trajectory trajectory, Optional<Prices> multipliers, double cost) {}

    /** What is known of one cap's price: how far a price that is too low misses the cut needed, and one that is too high. */
    private final class Bracket {
        private final double needed;
        private final double tolerance;
        private double price;
        private double low;
        private double lowMiss;
        private double high = Double.NaN;
        private double highMiss;
        private boolean wasLow = true;

        Bracket(Pollutant pollutant) {
            double unpriced = total(guess, pollutant);
            needed = Math.max(0, unpriced - whole.emissionCap(pollutant));
            lowMiss = needed;
            tolerance = NEAR * needed + NOISE * unpriced;
            // A tenth less is first tried at a tenth of the running cost of what emits it.
            price = needed == 0 ? 0 : Math.max(1, guessCost) / unpriced * needed / unpriced;
        }

        /** Takes the cut at the price, and tells whether that price will do. If not, it moves on. */
        boolean accepts(double cut) {
            if (price == 0 || Math.abs(cut - needed) <= tolerance) {
                return true;
            }
            // The Illinois rule: an end that stays counts for half, or the search would creep along a plateau.
            if (cut < needed) {
                low = price;
                lowMiss = needed - cut;
                highMiss /= wasLow ? 2 : 1;
            } else {
                high = price;
                highMiss = cut - needed;
                lowMiss /= wasLow ? 1 : 2;
            }
            wasLow = cut < needed;
            price = Double.isNaN(high)
                    ? price * needed / Math.max(cut, needed / MOST_GROWTH)
                    : low + (high - low) * lowMiss / (lowMiss + highMiss);
            return false;
        }
    }

    /** Begins from a guess whose emissions and units' cost are those of a run that broke the caps, if there are any. */
    LongOutlook(Case whole, SolveOptions options, Trajectory guess, double guessCost) {
        this.whole = whole;
        this.options = options;
        this.guess = guess;
        this.guessCost = guessCost;
        Budgets.capped(whole).forEach(pollutant -> brackets.put(pollutant, new Bracket(pollutant)));
    }

    /** The last pass, with its cuts in emissions scaled to meet the caps. */
    Pass find() {
        Pass pass = new Pass(guess, options.startPrices(), guessCost);
        boolean near = false;
        for (int count = 0; count < MOST_PASSES && !near; count++) {
            pass = pass(pass.multipliers());
            near = true;
            for (Map.Entry<Pollutant, Bracket> cap : brackets.entrySet()) {
                near &= cap.getValue().accepts(cut(pass, cap.getKey()));
            }
        }
        Trajectory way = pass.trajectory();
        for (Map.Entry<Pollutant, Bracket> cap : brackets.entrySet()) {
            double cut = cut(pass, cap.getKey());
            double needed = cap.getValue().needed;
            way = needed > 0 && cut > needed / 2 ? way.blended(cap.getKey(), guess, needed / cut) : way;
        }
        return new Pass(way, pass.multipliers(), pass.cost());
    }

    private Pass pass(Optional<Prices> warm) {
        Emissions prices =
                Budgets.each(pollutant -> brackets.containsKey(pollutant) ? brackets.get(pollutant).price : 0);
        double cost = 0;
        Trajectory way = guess;
        List<Optional<Prices>> multipliers = new ArrayList<>();
        for (TimeBlock block : TimeBlock.cover(whole)) {
            Case part = block.problem(guess, prices);
            Optional<Solution> rounded = TimeBlock.rounded(part, Parts.options(options, warm, part, block.seenFrom()));
            if (rounded.isPresent()) {
                cost += rounded.get().totals().units().stream()
                        .mapToDouble(UnitTotals::cost)
                        .sum();
                way = way.with(
                        Trajectory.of(
                                whole,
                                block.beginning(guess),
                                part,
                                rounded.get().schedule()),
                        block.from() - block.seenFrom(),
                        block.from(),
                        block.end() - block.from());
            }
            multipliers.add(rounded.flatMap(Solution::boundPrices).map(found -> block.own(found, prices)));
        }
        return new Pass(way, HourlyPrices.join(multipliers), cost);
    }

    private double cut(Pass pass, Pollutant pollutant) {
        return total(guess, pollutant) - total(pass.trajectory(), pollutant);
    }

    private double total(Trajectory way, Pollutant pollutant) {
        return way.emitted(pollutant, 0, whole.hours());
    }
}
