package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.NetworkPrices;
import cems.model.Pollutant;
import cems.model.Prices;
import cems.model.internal.network.FlowConstraint;
import cems.model.internal.network.LocationalPrices;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Lagrange multiplier for each coupling constraint, and the prices that follow at each place. */
public final class Multipliers {
    public final Coupling coupling;

    /** By row. */
    public final double[] values;

    public Multipliers(Coupling coupling, double[] values) {
        this.coupling = coupling;
        this.values = values;
    }

    /** The price of each product at a bus. */
    public double[] pricesAt(int bus) {
        if (coupling.transmission.isEmpty()) {
            return values;
        }
        double[] prices = new double[coupling.products.size()];
        Arrays.setAll(prices, product -> {
            int hour = coupling.products.energyHour(product);
            return hour < 0 ? values[coupling.rowOf(product, bus)] : price(bus, hour);
        });
        return prices;
    }

    /** What one MW injected at a place earns. */
    public double price(int place, int hour) {
        double price = balancePrice(place, hour);
        for (int row = coupling.firstFlowRow(hour); row < coupling.firstFlowRow(hour + 1); row++) {
            price += values[row] == 0 ? 0 : values[row] * coupling.relief(row)[place];
        }
        return price;
    }

    /** The same for all places at once. */
    public double[] prices(int hour) {
        double[] prices = new double[coupling.places()];
        Arrays.setAll(prices, place -> balancePrice(place, hour));
        for (int row = coupling.firstFlowRow(hour); row < coupling.firstFlowRow(hour + 1); row++) {
            double[] relief = coupling.relief(row);
            double multiplier = values[row];
            for (int place = 0; multiplier != 0 && place < prices.length; place++) {
                prices[place] += multiplier * relief[place];
            }
        }
        return prices;
    }

    private double balancePrice(int place, int hour) {
        int source = coupling.sourceIsland(place);
        return values[coupling.balanceRow(coupling.island(place), hour)]
                - (source < 0 ? 0 : values[coupling.balanceRow(source, hour)]);
    }

    /** The public form. */
    public Prices toPrices(Case problem) {
        Products products = coupling.products;
        double[] caps = new double[Pollutant.values().length];
        for (int i = 0; i < products.capped.size(); i++) {
            caps[List.of(Pollutant.values()).indexOf(products.capped.get(i))] = values[coupling.capRow(i)];
        }
        List<NetworkPrices> network = coupling.transmission
                .map(grid -> LocationalPrices.of(this, grid))
                .orElse(List.of());
        return new Prices(
                IntStream.range(0, products.hours)
                        .mapToObj(t ->
                                network.isEmpty() ? price(0, t) : LocationalPrices.energy(problem, t, network.get(t)))
                        .toList(),
                IntStream.range(0, products.hours)
                        .mapToObj(t -> products.hasReserve ? values[coupling.reserveRow(t)] : 0)
                        .toList(),
                new Emissions(caps[0], caps[1], caps[2]),
                List.of(),
                network);
    }

    /** The reverse of {@link #toPrices}, held to the range in which each multiplier can lie. */
    public static Multipliers of(Coupling base, Prices prices) {
        Map<FlowConstraint, Double> flows = base.transmission
                .map(grid -> LocationalPrices.multipliers(prices, grid))
                .orElse(Map.of());
        Coupling coupling = base.monitoring(flows.keySet());
        Multipliers result = new Multipliers(coupling, new double[coupling.size()]);
        for (int row = 0; row < coupling.size(); row++) {
            CouplingConstraint constraint = coupling.get(row);
            result.values[row] = constraint.inRange(
                    switch (constraint.kind()) {
                        case BALANCE -> prices.energyPerMwh().get(constraint.hour());
                        case RESERVE -> prices.reservePerMwh().get(constraint.hour());
                        case CAP -> prices.capPerMass().of(coupling.products.capped.get(constraint.place()));
                        case FLOW -> flows.getOrDefault(coupling.flow(row), 0.0);
                    });
        }
        coupling.transmission.ifPresent(grid -> LocationalPrices.matchBuses(prices, grid, result));
        result.shareOverflowPrices();
        return result;
    }

    /** The rows of each corridor and hour that has several, and an overflow at a price. */
    public static List<int[]> sharingAnOverflow(Coupling coupling) {
        return IntStream.range(coupling.firstFlowRow(0), coupling.size())
                .filter(row -> coupling.get(row).highestPrice() < coupling.violationPrice)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> coupling.flow(row).overflowKey(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rows -> rows.size() > 1)
                .map(rows -> rows.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** Scales down multipliers that together pass the price of the one overflow that they share: they would prove nothing. */
    public void shareOverflowPrices() {
        for (int[] rows : sharingAnOverflow(coupling)) {
            double excess = Arrays.stream(rows).mapToDouble(row -> values[row]).sum()
                    / coupling.get(rows[0]).highestPrice();
            for (int i = 0; excess > 1 && i < rows.length; i++) {
                values[rows[i]] /= excess;
            }
        }
    }
}
