package cems.model.internal.sweep;

import cems.model.Prices;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The prices from which to start at a bid, given those that proved the bounds at others. The bound that prices prove is
 * concave in the prices and the bid together, so prices on the line between two solves prove at least their chord.
 */
public final class PriceGuess {
    private final NavigableMap<Double, Prices> known = new TreeMap<>();

    /** Notes the prices of a solve. */
    public void add(double bid, Prices prices) {
        known.put(bid, prices);
    }

    /** Nothing unless prices are known at this bid or a higher one. */
    public Optional<Prices> at(double bid) {
        Map.Entry<Double, Prices> above = known.ceilingEntry(bid);
        Map.Entry<Double, Prices> below = known.lowerEntry(bid);
        if (above == null || below == null) {
            return Optional.ofNullable(above).map(Map.Entry::getValue);
        }
        double way = (above.getKey() - bid) / (above.getKey() - below.getKey());
        Prices from = above.getValue();
        Prices to = below.getValue();
        return Optional.of(new Prices(
                between(from.energyPerMwh(), to.energyPerMwh(), way),
                between(from.reservePerMwh(), to.reservePerMwh(), way),
                from.capPerMass().times(1 - way).plus(to.capPerMass().times(way))));
    }

    private static List<Double> between(List<Double> from, List<Double> to, double way) {
        return IntStream.range(0, from.size())
                .mapToObj(hour -> from.get(hour) + way * (to.get(hour) - from.get(hour)))
                .toList();
    }
}
