package cems.model.internal.rolling;

import cems.model.Emissions;
import cems.model.Prices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cuts prices into windows, and joins those of windows. */
public final class HourlyPrices {
    private HourlyPrices() {}

    /** The prices from one hour to just before another. */
    public static Prices cut(Prices prices, int from, int end) {
        return new Prices(
                prices.energyPerMwh().subList(from, end),
                prices.reservePerMwh().subList(from, end),
                prices.capPerMass());
    }

    /** One after the other, if none is missing. Each window prices a cap anew, so a cap's price is the hours' mean. */
    public static Optional<Prices> join(List<Optional<Prices>> parts) {
        List<Double> energy = new ArrayList<>();
        List<Double> reserve = new ArrayList<>();
        Emissions caps = Emissions.NONE;
        for (Optional<Prices> part : parts) {
            if (part.isEmpty()) {
                return Optional.empty();
            }
            Prices prices = part.get();
            energy.addAll(prices.energyPerMwh());
            reserve.addAll(prices.reservePerMwh());
            caps = caps.plus(prices.capPerMass().times(prices.energyPerMwh().size()));
        }
        return Optional.of(new Prices(energy, reserve, caps.times(1.0 / energy.size())));
    }
}
