package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Pollutant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers what a resource can supply: energy at its own bus and reserve in each hour, and each capped pollutant, which
 * counts as negative supply. A resource sees a price for each product, and nothing of the coupling constraints.
 */
public final class Products {
    public final int hours;
    public final boolean hasReserve;
    public final List<Pollutant> capped;

    public Products(Case problem) {
        hours = problem.hours();
        hasReserve = IntStream.range(0, hours).anyMatch(t -> problem.reserveMw(t) > 0);
        capped = Arrays.stream(Pollutant.values())
                .filter(pollutant -> Double.isFinite(problem.emissionCap(pollutant)))
                .toList();
    }

    public int size() {
        return emission(capped.size());
    }

    public int energy(int t) {
        return t;
    }

    /** The hour of a product that is energy, or -1. */
    public int energyHour(int product) {
        return product < hours ? product : -1;
    }

    /** Only for a case that has reserve. */
    public int reserve(int t) {
        return hours + t;
    }

    /** The i-th capped pollutant. */
    public int emission(int i) {
        return (hasReserve ? 2 : 1) * hours + i;
    }
}
