package cems.model;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One case at any bid of one of its renewables, or of all of them. */
final class BidCases {
    private static final int MOST_LISTED = 8;

    private final Case problem;
    private final List<Integer> sources;

    /** Without a name, every renewable bids. */
    BidCases(Case problem, Optional<String> sourceName) {
        List<String> names = problem.renewables().stream().map(Renewable::name).toList();
        this.problem = problem;
        this.sources = IntStream.range(0, names.size())
                .filter(source -> sourceName.map(names.get(source)::equals).orElse(true))
                .boxed()
                .toList();
        Require.that(!names.isEmpty(), "the case has no curtailable source whose bid could be swept");
        Require.that(
                !sources.isEmpty(),
                "the case has no curtailable source named " + sourceName.orElse("")
                        + " whose bid could be swept; it has "
                        + String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                        + (names.size() > MOST_LISTED ? " and more" : ""));
    }

    /** What a schedule curtails of the sources that bid. */
    double curtailedMwh(Totals totals) {
        return sources.stream().mapToDouble(totals::curtailedMwh).sum();
    }

    Case at(double bid) {
        Case.Builder bidding = problem.toBuilder();
        sources.forEach(
                source -> bidding.renewable(problem.renewables().get(source).withBid(bid)));
        return bidding.build();
    }

    /** The same with each unit's fuel price moved at random, by at most this share. */
    Case nudged(double bid, double share, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Case.Builder nudged = at(bid).toBuilder();
        for (int index = 0; index < problem.units().size(); index++) {
            int unit = index;
            double factor = 1 + share * random.nextDouble(-1, 1);
            double[] prices = IntStream.range(0, problem.hours())
                    .mapToDouble(hour -> factor * problem.fuelPricePerMmbtu(unit, hour))
                    .toArray();
            nudged.fuelPrices(problem.units().get(unit).id(), prices);
        }
        return nudged.build();
    }
}
