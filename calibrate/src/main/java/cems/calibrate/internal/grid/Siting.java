package cems.calibrate.internal.grid;

import cems.calibrate.internal.grid.GivenNetwork.Site;
import cems.ingest.BadInputException;
import cems.model.Case;
import cems.model.Renewable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * Puts a one-bus case on a network, and leaves each hour's demand as it was. A large plant that is not scheduled, such as
 * a nuclear one, is negative demand at its bus, and the zones' load is greater by its output.
 */
final class Siting {
    private static final String BUS = "bus";
    private static final String PLACED = "unscheduled_mw";

    /** EIA's code for the fuel of the plants that make a column of the series. */
    private static final Map<String, String> FUEL_CODES = Map.of("solar", "SUN", "hydro", "WAT", "nuclear", "NUC");

    /** An unscheduled plant below this share of mean demand only lowers the load of every bus alike. */
    private static final double LARGE_SHARE = 0.005;

    private final GivenNetwork network;
    private final UnitSites units;
    private final GivenSeries series;
    private final ZoneLoads zones;
    private final Consumer<String> notices;

    Siting(GivenNetwork network, UnitSites units, GivenSeries series, Consumer<String> notices) {
        this.network = network;
        this.units = units;
        this.series = series;
        this.notices = notices;
        notices.accept(
                "Take this network as synthetic, as public ones such as TX-123BT are, unless you have it from the"
                        + " operator. Plants sit at the nearest bus and not where they are wired, so its congestion shows a"
                        + " kind of effect, and not the real grid's.");
        zones = new ZoneLoads(network, series, notices);
    }

    /** Adds each plant's bus and any output that is placed there to {@code plants}. */
    Case place(Case plain, Table plants) {
        addBuses(plants);
        double[] loadMw =
                IntStream.range(0, plain.hours()).mapToDouble(plain::demandMw).toArray();
        Map<String, double[]> unscheduledMw = unscheduled(plain, plants);
        unscheduledMw.values().forEach(mw -> add(loadMw, 1, mw));
        Map<String, double[]> demandMw = zones.shareOut(loadMw);
        unscheduledMw.forEach((bus, mw) -> add(demandMw.computeIfAbsent(bus, any -> new double[mw.length]), -1, mw));
        List<Renewable> sources = new ArrayList<>();
        for (Renewable source : plain.renewables()) {
            double[] mw = IntStream.range(0, plain.hours())
                    .mapToDouble(source::availableMw)
                    .toArray();
            shares(source.name(), plants)
                    .forEach((bus, share) -> sources.add(
                            new Renewable(source.name(), add(new double[mw.length], share, mw), source.bidPerMwh())
                                    .atBus(bus)));
        }
        try {
            return plain.toBuilder()
                    .units(units.place(plain.units(), notices))
                    .renewables(sources)
                    .network(network.network(), demandMw)
                    .build();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "The case cannot be put on the network: " + e.getMessage() + ". Correct the network's files.", e);
        }
    }

    private static double[] add(double[] sum, double factor, double[] mw) {
        Arrays.setAll(sum, hour -> sum[hour] + factor * mw[hour]);
        return sum;
    }

    private void addBuses(Table plants) {
        StringColumn buses = StringColumn.create(BUS);
        DoubleColumn distances = DoubleColumn.create("km_to_bus");
        for (Row plant : plants) {
            double latitude = plant.getDouble("latitude");
            double longitude = plant.getDouble("longitude");
            Site site = Double.isNaN(latitude + longitude)
                    ? new Site("", Double.NaN)
                    : network.nearest(latitude, longitude);
            buses.append(site.bus());
            distances.append(site.km());
        }
        plants.addColumns(buses, distances, DoubleColumn.create(PLACED, plants.rowCount()));
    }

    /** A source's parts by bus: wind's by nameplate capacity, and another's by the year's output of its fuel's plants. */
    private Map<String, Double> shares(String source, Table plants) {
        boolean wind = source.equals(Renewable.WIND);
        String size = wind ? PlantAccount.WIND : PlantAccount.YEAR;
        Table own = wind ? plants : burning(source, plants);
        own = own.where(own.doubleColumn(size).isPositive());
        Table located = own.where(own.stringColumn(BUS).isNotMissing());
        Map<String, Double> shares = new LinkedHashMap<>();
        for (Row bus : Summaries.sums(located.selectColumns(BUS, size), BUS)) {
            shares.put(bus.getString(BUS), bus.getDouble(size));
        }
        if (shares.isEmpty()) {
            notices.accept("No ingested file says where the authority's " + source + " is made, so it is spread as the"
                    + " network's load is. Ingest " + (wind ? "EIA-860's wind generators" : "EIA-923")
                    + ", or edit renewables.csv.");
            network.loaded().forEach(bus -> shares.put(bus.id(), network.share(bus)));
        } else {
            notices.accept(String.format(
                    Locale.ROOT,
                    "The %s has one shape everywhere. It is shared among %d plants at %d buses by their %s%s.",
                    source,
                    located.rowCount(),
                    shares.size(),
                    wind ? "capacity" : "output for the year",
                    own.rowCount() == located.rowCount()
                            ? ""
                            : ", without " + (own.rowCount() - located.rowCount()) + " that have no coordinates"));
        }
        double all = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((bus, part) -> part / all);
        return shares;
    }

    private static Table burning(String source, Table plants) {
        return plants.where(plants.stringColumn(PlantAccount.FUEL).isEqualTo(FUEL_CODES.getOrDefault(source, source)));
    }

    /** The output of the large plants that are neither in the fleet nor part of a source, by bus. */
    private Map<String, double[]> unscheduled(Case plain, Table plants) {
        double meanDemandMw = IntStream.range(0, plain.hours())
                .mapToDouble(plain::demandMw)
                .average()
                .orElseThrow();
        Map<String, double[]> byBus = new HashMap<>();
        List<String> placed = new ArrayList<>();
        for (Row plant : plants) {
            double meanMw = plant.getDouble(PlantAccount.YEAR)
                    / (24 * plain.time(0).toLocalDate().lengthOfYear());
            if (meanMw >= LARGE_SHARE * meanDemandMw && feedsTheGridUnscheduled(plant, plain)) {
                double[] mw = followingItsFuel(plant, plants)
                        .orElseGet(() -> IntStream.range(0, plain.hours())
                                .mapToDouble(hour -> meanMw)
                                .toArray());
                add(byBus.computeIfAbsent(plant.getString(BUS), any -> new double[mw.length]), 1, mw);
                plant.setDouble(PLACED, Arrays.stream(mw).average().orElseThrow());
                placed.add(plant.getString("name"));
            }
        }
        notices.accept((placed.isEmpty()
                        ? "Trade, and all output that is not scheduled, have"
                        : "The output of these plants is not scheduled, and is taken from demand at their buses: "
                                + String.join(", ", placed) + ". Trade and smaller plants have")
                + " no bus, and change the load of every bus by the same share.");
        return byBus;
    }

    /** Industry's plants mostly serve load on site, which the zones' load does not hold. */
    private static boolean feedsTheGridUnscheduled(Row plant, Case plain) {
        return !plant.getString(BUS).isEmpty()
                && !(plant.getDouble(PlantAccount.SCHEDULED) > 0)
                && !plant.getString(PlantAccount.ROLE).equals(PlantAccount.IDLE)
                && !plant.getString("sector").matches("(?i)(industrial|commercial).*")
                && plain.renewables().stream()
                        .map(Renewable::name)
                        .noneMatch(source -> source.equals(Renewable.WIND)
                                ? plant.getDouble(PlantAccount.WIND) > 0
                                : plant.getString(PlantAccount.FUEL).equals(FUEL_CODES.get(source)));
    }

    /** A plant's part of the series of its fuel, if there is one with no gap. */
    private Optional<double[]> followingItsFuel(Row plant, Table plants) {
        return FUEL_CODES.keySet().stream()
                .filter(source -> plant.getString(PlantAccount.FUEL).equals(FUEL_CODES.get(source)))
                .findFirst()
                .flatMap(source -> series.unscheduledMw(source).map(mw -> {
                    DoubleColumn alike = burning(source, plants).doubleColumn(PlantAccount.YEAR);
                    double all = alike.where(alike.isPositive()).sum();
                    return add(new double[mw.length], plant.getDouble(PlantAccount.YEAR) / all, mw);
                }));
    }
}
