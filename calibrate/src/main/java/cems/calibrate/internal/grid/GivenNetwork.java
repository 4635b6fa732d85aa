package cems.calibrate.internal.grid;

import cems.ingest.BadInputException;
import cems.model.Bus;
import cems.model.Network;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The network that a grid is to be put on.
 *
 * @param loadShares by the id of each bus that has load, its part of its zone's. Only their ratios count
 */
public record GivenNetwork(Network network, Map<String, Double> loadShares) {
    private static final double EARTH_RADIUS_KM = 6371;

    /** A bus, and how far from it something lies. */
    record Site(String bus, double km) {}

    /** Refuses a network on which nothing can be placed. */
    public GivenNetwork {
        loadShares = Map.copyOf(loadShares);
        if (network.buses().stream().allMatch(bus -> bus.latitude().isEmpty())) {
            throw new BadInputException("No bus of the network has coordinates, so no plant can be put at its nearest."
                    + " Give the buses their latitude and longitude.");
        }
        loadShares.forEach((bus, share) -> {
            if (network.bus(bus) < 0 || !Double.isFinite(share) || share < 0) {
                throw new BadInputException("Bus " + bus + " has a share of load of " + share
                        + ". Give shares only to the network's buses, and none below 0.");
            }
        });
        if (loadShares.values().stream().allMatch(share -> share == 0)) {
            throw new BadInputException(
                    "No bus of the network has load. Give each its usual load, as demand_share or MW Load.");
        }
    }

    double share(Bus bus) {
        return loadShares.getOrDefault(bus.id(), 0.0);
    }

    List<Bus> loaded() {
        return network.buses().stream().filter(bus -> share(bus) > 0).toList();
    }

    /** By the great circle. Of buses that lie equally near, the first listed is taken. */
    Site nearest(double latitude, double longitude) {
        return network.buses().stream()
                .filter(bus -> bus.latitude().isPresent())
                .map(bus -> new Site(bus.id(), km(bus, latitude, longitude)))
                .min(Comparator.comparingDouble(Site::km))
                .orElseThrow();
    }

    private static double km(Bus bus, double latitude, double longitude) {
        double from = Math.toRadians(bus.latitude().orElseThrow());
        double to = Math.toRadians(latitude);
        double across = Math.toRadians(longitude - bus.longitude().orElseThrow());
        double haversine = Math.pow(Math.sin((to - from) / 2), 2)
                + Math.cos(from) * Math.cos(to) * Math.pow(Math.sin(across / 2), 2);
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
