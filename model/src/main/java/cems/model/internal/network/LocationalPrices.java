package cems.model.internal.network;

import cems.model.Case;
import cems.model.Link;
import cems.model.Network;
import cems.model.NetworkPrices;
import cems.model.Prices;
import cems.model.ShadowPrice;
import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.Multipliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Converts between a network's multipliers and its public prices. */
public final class LocationalPrices {
    /** A smaller multiplier is a solver's tolerance. */
    private static final double NOISE = 1e-7;

    private LocationalPrices() {}

    /** The prices of each hour. */
    public static List<NetworkPrices> of(Multipliers multipliers, Transmission grid) {
        return IntStream.range(0, multipliers.coupling.products.hours)
                .mapToObj(hour -> of(multipliers, grid, hour))
                .toList();
    }

    private static NetworkPrices of(Multipliers multipliers, Transmission grid, int hour) {
        Coupling coupling = multipliers.coupling;
        Network network = grid.network;
        double[] prices = multipliers.prices(hour);
        List<ShadowPrice> binding = new ArrayList<>();
        for (int row = coupling.firstFlowRow(hour); row < coupling.firstFlowRow(hour + 1); row++) {
            FlowConstraint flow = coupling.flow(row);
            binding.add(new ShadowPrice(
                    network.corridors().get(flow.corridor()).id(),
                    flow.outage() < 0 ? "" : network.lines().get(flow.outage()).id(),
                    flow.direction() * multipliers.values[row]));
        }
        for (int index = 0; index < network.links().size(); index++) {
            Link link = network.links().get(index);
            // A limit that must hold is a bound on the link's flow, and is worth what that flow earns.
            if (Double.isInfinite(link.overflowPricePerMwh())) {
                binding.add(new ShadowPrice(link.id(), "", prices[grid.buses + index]));
            }
        }
        binding.removeIf(price -> Math.abs(price.perMwh()) < NOISE);
        return new NetworkPrices(Arrays.stream(prices, 0, grid.buses).boxed().toList(), binding);
    }

    /** The mean of the buses' prices, weighted by their demand if there is any. */
    public static double energy(Case problem, int hour, NetworkPrices prices) {
        double paid = 0;
        double demand = 0;
        for (int bus = 0; bus < problem.buses(); bus++) {
            paid += Math.max(0, problem.demandMw(bus, hour))
                    * prices.busPerMwh().get(bus);
            demand += Math.max(0, problem.demandMw(bus, hour));
        }
        return demand > 0
                ? paid / demand
                : prices.busPerMwh().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow();
    }

    /** The multipliers of those shadow prices that name a flow constraint which the relaxation prices. */
    public static Map<FlowConstraint, Double> multipliers(Prices prices, Transmission grid) {
        Network network = grid.network;
        Set<Integer> outages = Set.copyOf(network.outages());
        Map<FlowConstraint, Double> found = new LinkedHashMap<>();
        for (int hour = 0; hour < prices.network().size(); hour++) {
            for (ShadowPrice price : prices.network().get(hour).shadowPrices()) {
                int index = network.corridor(price.corridor());
                int lost = network.corridor(price.outage());
                FlowConstraint flow = new FlowConstraint(index, lost, price.perMwh() > 0 ? 1 : -1, hour);
                boolean known = index >= 0
                        && (price.outage().isEmpty()
                                || (outages.contains(lost)
                                        && index < network.lines().size()
                                        && index != lost));
                if (known
                        && !grid.radial.covers(flow)
                        && Double.isFinite(grid.limitMw(flow))
                        && !(network.corridors().get(index) instanceof Link link
                                && Double.isInfinite(link.overflowPricePerMwh()))) {
                    found.put(flow, Math.abs(price.perMwh()));
                }
            }
        }
        return found;
    }

    /** Moves each island's multiplier until its first bus has the given price, if the prices are for as many buses. */
    public static void matchBuses(Prices prices, Transmission grid, Multipliers multipliers) {
        for (int hour = 0; hour < prices.network().size(); hour++) {
            List<Double> given = prices.network().get(hour).busPerMwh();
            int island = 0;
            for (int bus = 0; bus < grid.buses && given.size() == grid.buses; bus++) {
                if (grid.island(bus) == island) {
                    int row = multipliers.coupling.balanceRow(island++, hour);
                    multipliers.values[row] = multipliers
                            .coupling
                            .get(row)
                            .inRange(multipliers.values[row] + given.get(bus) - multipliers.price(bus, hour));
                }
            }
        }
    }
}
