package cems.calibrate.internal.grid;

import cems.ingest.BadInputException;
import cems.model.Bus;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Shares out a grid's load: among zones as the series has it in each hour, and within a zone by the buses' shares. */
final class ZoneLoads {
    /** ERCOT's weather zones, as its workbooks named them until 2016. */
    private static final Map<String, String> EARLIER_NAMES =
            Map.of("FWEST", "FAR_WEST", "NCENT", "NORTH_C", "SOUTH", "SOUTHERN", "SCENT", "SOUTH_C");

    private final GivenNetwork network;
    private final Map<String, List<Bus>> busesByZone;
    private final Map<String, double[]> loadMw = new LinkedHashMap<>();

    ZoneLoads(GivenNetwork network, GivenSeries series, Consumer<String> notices) {
        this.network = network;
        busesByZone = network.loaded().stream()
                .collect(Collectors.groupingBy(Bus::zone, LinkedHashMap::new, Collectors.toList()));
        for (String zone : busesByZone.keySet()) {
            if (!zone.isEmpty()) {
                series.whole(zone)
                        .or(() -> series.whole(EARLIER_NAMES.getOrDefault(zone.toUpperCase(Locale.ROOT), zone)))
                        .ifPresent(mw -> loadMw.put(zone, mw));
            }
        }
        busesByZone.forEach((zone, buses) -> {
            if (!loadMw.isEmpty() && !loadMw.containsKey(zone)) {
                throw new BadInputException("The series has the load of the zones " + String.join(", ", loadMw.keySet())
                        + ", but none for bus " + buses.get(0).id() + ", whose zone is "
                        + (zone.isEmpty() ? "blank" : zone) + ". Add that column, or correct the bus's zone.");
            }
        });
        boolean equal = network.loaded().stream().map(network::share).distinct().count() == 1;
        notices.accept((loadMw.isEmpty()
                        ? "No column of a series is named as a zone of the network, so load has one shape everywhere."
                        : "Load is shared among the network's " + loadMw.size() + " zones as the series has it.")
                + (equal ? " The network states the same load for every bus, so a zone's buses share equally." : ""));
    }

    /** The load of each bus that has any, such that all of them sum to this. */
    Map<String, double[]> shareOut(double[] totalMw) {
        Map<String, double[]> byBus = new LinkedHashMap<>();
        if (loadMw.isEmpty()) {
            shareAmong(network.loaded(), totalMw, byBus);
        }
        loadMw.forEach((zone, mw) -> {
            double[] scaledMw = new double[totalMw.length];
            Arrays.setAll(scaledMw, hour -> mw[hour] * totalMw[hour] / allZonesMw(hour));
            shareAmong(busesByZone.getOrDefault(zone, List.of()), scaledMw, byBus);
        });
        return byBus;
    }

    private double allZonesMw(int hour) {
        double mw = loadMw.values().stream().mapToDouble(zone -> zone[hour]).sum();
        if (mw <= 0) {
            throw new BadInputException("The zones' loads sum to " + mw + " MW in hour " + (hour + 1)
                    + " of the case, so demand cannot be shared by them. Correct the series.");
        }
        return mw;
    }

    private void shareAmong(List<Bus> buses, double[] mw, Map<String, double[]> byBus) {
        double all = buses.stream().mapToDouble(network::share).sum();
        for (Bus bus : buses) {
            double part = network.share(bus) / all;
            byBus.put(bus.id(), Arrays.stream(mw).map(each -> part * each).toArray());
        }
    }
}
