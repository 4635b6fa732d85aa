package cems.model.internal.rolling;

import cems.model.Emissions;
import cems.model.NetworkPrices;
import cems.model.Prices;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Cuts prices into windows, and joins those of windows. */
public final class HourlyPrices {
    private HourlyPrices() {}

    /** The prices from one hour to just before another. */
    public static Prices cut(Prices prices, int from, int end) {
        return new Prices(
                prices.energyPerMwh().subList(from, end),
                prices.reservePerMwh().subList(from, end),
                prices.capPerMass(),
                cut(prices.capPerMassByHour(), from, end),
                cut(prices.network(), from, end));
    }

    private static <T> List<T> cut(List<T> hourly, int from, int end) {
        return hourly.isEmpty() ? hourly : hourly.subList(from, end);
    }

    /** One after the other, if none is missing.  Each hour keeps its own window's price of a cap. */
    public static Optional<Prices> join(List<Optional<Prices>> parts) {
        List<Double> energy = new ArrayList<>();
        List<Double> reserve = new ArrayList<>();
        List<Emissions> caps = new ArrayList<>();
        List<NetworkPrices> network = new ArrayList<>();
        for (Optional<Prices> part : parts) {
            if (part.isEmpty()) {
                return Optional.empty();
            }
            Prices prices = part.get();
            energy.addAll(prices.energyPerMwh());
            reserve.addAll(prices.reservePerMwh());
            network.addAll(prices.network());
            IntStream.range(0, prices.energyPerMwh().size()).forEach(hour -> caps.add(prices.capPerMass(hour)));
        }
        if (caps.stream().distinct().count() == 1) {
            return Optional.of(new Prices(energy, reserve, caps.get(0), List.of(), network));
        }
        Emissions mean = caps.stream().reduce(Emissions.NONE, Emissions::plus).times(1.0 / caps.size());
        return Optional.of(new Prices(energy, reserve, mean, caps, network));
    }

    /** The same, with one price for each cap in all hours. */
    public static Prices withCaps(Prices prices, Emissions capPerMass) {
        return new Prices(prices.energyPerMwh(), prices.reservePerMwh(), capPerMass, List.of(), prices.network());
    }
}
