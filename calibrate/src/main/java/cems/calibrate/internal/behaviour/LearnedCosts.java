package cems.calibrate.internal.behaviour;

import cems.calibrate.Estimate;
import cems.calibrate.Source;
import cems.ingest.internal.output.Threads;
import cems.model.Case;
import cems.model.Unit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A unit with the costs under which it would have behaved as it did, at the learning hours' prices.
 *
 * @param estimates by the column of {@code fleet.csv}
 */
record LearnedCosts(Unit unit, Map<String, Estimate> estimates) {
    static final String STARTUP = "startup_cost";
    private static final String VARIABLE = "variable_cost_per_mwh";

    /** Offer curves are priced before start-up costs are known, with this share of the published ones. */
    private static final double FIRST_WEAR = 0.3;

    /** A variable cost's error is measured over this share of the typical price, and is no larger. */
    private static final double COST_RANGE = 0.25;

    /** For each unit of a case over the history's hours. */
    static List<LearnedCosts> of(History history, Case problem, PriceLevel level, int threads) {
        List<Integer> indexes = IntStream.range(0, history.units()).boxed().toList();
        List<Bidder> bidders = Threads.compute(indexes, threads, index -> {
            Unit unit = problem.units().get(index);
            double wear = unit.startupCost() > 0
                    ? unit.startupCost()
                    : FIRST_WEAR * StartupCosts.published(unit) * unit.maxMw();
            return new Bidder(history, problem, index, level, wear);
        });
        List<StartupCosts> trials =
                Threads.compute(bidders, threads, bidder -> new StartupCosts(bidder, level.typical));
        Estimate[] startups = new Estimate[indexes.size()];
        for (List<Integer> type : indexes.stream()
                .collect(Collectors.groupingBy(unit -> List.of(
                        bidders.get(unit).unit.fuel(), bidders.get(unit).unit.type())))
                .values()) {
            List<Estimate> estimates =
                    StartupCosts.ofType(type.stream().map(trials::get).toList(), level.real);
            IntStream.range(0, type.size()).forEach(place -> startups[type.get(place)] = estimates.get(place));
        }
        return Threads.compute(indexes, threads, index -> {
            Bidder bidder = bidders.get(index);
            Bidder.Conduct fitted = bidder.match(startups[index].value());
            Unit unit = bidder.learned(fitted.noLoadCost(), fitted.wear());
            double cost = unit.variableCostPerMwh();
            double error = OfferCurve.cents(1.96 * bidder.costError(fitted, COST_RANGE * level.typical));
            int hours = history.count(history.unit(index)::producing);
            Estimate variable = bidder.unit.variableCostSteps().isEmpty()
                    ? new Estimate(
                            cost, Source.FITTED, hours, OfferCurve.cents(cost - error), OfferCurve.cents(cost + error))
                    : new Estimate(cost, Source.OVERRIDE, hours);
            return new LearnedCosts(unit, new TreeMap<>(Map.of(STARTUP, startups[index], VARIABLE, variable)));
        });
    }
}
