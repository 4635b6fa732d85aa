package cems.model.internal.sweep;

import cems.model.Breakdown;
import cems.model.Case;
import cems.model.Emissions;
import cems.model.Renewable;
import cems.model.Solution;
import cems.model.Totals;
import cems.model.Unit;
import cems.model.UnitTotals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** One case at any bid of one of its renewables, or of all of them. */
public final class BidCases {
    private static final int MOST_LISTED = 8;

    final Case problem;

    private final List<Integer> sources;
    private final BiConsumer<Case.Builder, Emissions> surcharge;

    /**
     * Without a name, every renewable bids.
     *
     * @param surcharge adds to a case's emission prices, whatever the sign
     */
    public BidCases(Case problem, Optional<String> sourceName, BiConsumer<Case.Builder, Emissions> surcharge) {
        List<String> names = problem.renewables().stream().map(Renewable::name).toList();
        this.problem = problem;
        this.surcharge = surcharge;
        this.sources = IntStream.range(0, names.size())
                .filter(source -> sourceName.map(names.get(source)::equals).orElse(true))
                .boxed()
                .toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException("the case has no curtailable source whose bid could be swept");
        }
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("the case has no curtailable source named " + sourceName.orElse("")
                    + " whose bid could be swept; it has "
                    + String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())))
                    + (names.size() > MOST_LISTED ? " and more" : ""));
        }
    }

    List<Renewable> sources() {
        return sources.stream().map(problem.renewables()::get).toList();
    }

    /** That of a schedule whose totals are those of this case at the bid. */
    Footprint footprint(Totals totals, double bid) {
        double curtailed = sources.stream().mapToDouble(totals::curtailedMwh).sum();
        return new Footprint(totals.objective() + bid * curtailed, curtailed, totals.emissions());
    }

    /** What lies behind the cost and emissions of a solution of this case. */
    Breakdown breakdown(Solution solution) {
        Totals totals = solution.totals();
        Map<String, Integer> starts = new HashMap<>();
        Map<String, Double> mwh = new HashMap<>();
        for (UnitTotals each : totals.units()) {
            Unit unit = each.unit();
            starts.merge(unit.type().isEmpty() ? unit.fuel() : unit.type(), each.starts(), Integer::sum);
            mwh.merge(unit.fuel(), each.energyMwh(), Double::sum);
        }
        for (int plant = 0; plant < problem.hydro().size(); plant++) {
            for (int hour = 0; hour < problem.hours(); hour++) {
                mwh.merge("hydro", solution.schedule().hydroMw(plant, hour), Double::sum);
            }
        }
        return new Breakdown(totals.runningFuelMmbtu(), totals.startupFuelMmbtu(), starts, mwh);
    }

    Case at(Pricing pricing) {
        Case.Builder priced = problem.toBuilder();
        sources().forEach(source -> priced.renewable(source.withBid(pricing.bid())));
        surcharge.accept(priced, pricing.surcharge());
        return priced.build();
    }

    /** The case at a bid, with each unit's fuel price moved at random by at most this share. */
    Case nudged(double bid, double share, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Case.Builder nudged = at(Pricing.at(bid)).toBuilder();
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
