package cems.calibrate.internal.grid;

import cems.calibrate.internal.grid.GivenNetwork.Site;
import cems.ingest.Attribute;
import cems.ingest.BadInputException;
import cems.ingest.MonitoredUnit;
import cems.ingest.PlantTables;
import cems.model.Unit;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The bus nearest to each monitored unit, by its plant's coordinates in EIA's survey, else by EPA's. */
final class UnitSites {
    /** A unit this far from every bus is not on the network. */
    private static final double FAR_KM = 150;

    private final GivenNetwork network;
    private final Map<String, Site> sites = new LinkedHashMap<>();

    /** Refuses a network of another region. */
    UnitSites(GivenNetwork network, PlantTables tables, List<MonitoredUnit> units) {
        this.network = network;
        for (MonitoredUnit unit : units) {
            tables.plantOf(unit)
                    .flatMap(plant -> at(plant.latitude(), plant.longitude()))
                    .or(() -> at(degrees(unit, Attribute.LATITUDE), degrees(unit, Attribute.LONGITUDE)))
                    .ifPresent(site -> sites.put(unit.id(), site));
        }
        long near = sites.values().stream().filter(site -> site.km() <= FAR_KM).count();
        if (2 * near < units.size()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "Only %d of the authority's %d units are known to lie within %.0f km of a bus of the network. Check"
                            + " that it is this authority's, that its longitudes are negative in the west, and that"
                            + " EIA-860's plants are ingested.",
                    near,
                    units.size(),
                    FAR_KM));
        }
    }

    private static double degrees(MonitoredUnit unit, Attribute which) {
        String text = unit.text(which);
        return text.matches("-?\\d+(\\.\\d*)?") ? Double.parseDouble(text) : Double.NaN;
    }

    private Optional<Site> at(double latitude, double longitude) {
        return Double.isNaN(latitude + longitude)
                ? Optional.empty()
                : Optional.of(network.nearest(latitude, longitude));
    }

    /** The same units at their buses. One whose place is not known goes to the bus with the largest share of load. */
    List<Unit> place(List<Unit> fleet, Consumer<String> notices) {
        Site unknown = new Site(
                Collections.max(network.loaded(), Comparator.comparingDouble(network::share))
                        .id(),
                Double.NaN);
        List<String> ids = fleet.stream().map(Unit::id).toList();
        List<String> lost = ids.stream().filter(id -> !sites.containsKey(id)).toList();
        if (!lost.isEmpty()) {
            notices.accept("No file gives the coordinates of " + String.join(", ", lost) + ", so the bus is "
                    + unknown.bus() + ". Correct it in fleet.csv.");
        }
        List<String> far = ids.stream()
                .filter(id -> sites.getOrDefault(id, unknown).km() > FAR_KM)
                .toList();
        if (!far.isEmpty()) {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The nearest bus is over %.0f km from %s. Check the bus in fleet.csv.",
                    FAR_KM,
                    String.join(", ", far)));
        }
        return fleet.stream()
                .map(unit -> unit.toBuilder()
                        .bus(sites.getOrDefault(unit.id(), unknown).bus())
                        .build())
                .toList();
    }
}
