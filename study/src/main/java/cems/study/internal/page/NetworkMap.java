package cems.study.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Buses and lines where they lie, in an hour that a slider picks. */
public final class NetworkMap extends Chart {
    private final Axis hours;
    private final int openingHour;
    private final List<List<Object>> buses = new ArrayList<>();
    private final List<List<Object>> lines = new ArrayList<>();

    /** An empty map of the hours of an {@link Axis#hours} axis. */
    public NetworkMap(String id, String title, Axis hours, int openingHour) {
        super(id, title);
        this.hours = hours;
        this.openingHour = openingHour;
    }

    /** Adds a bus, and returns its number on this map. */
    public int bus(String name, double latitude, double longitude, ChartColumn pricePerMwh, ChartColumn curtailedMw) {
        buses.add(List.of(name, latitude, longitude, pricePerMwh, curtailedMw));
        return buses.size() - 1;
    }

    /**
     * Joins two buses of this map.
     *
     * @param loadingPercent NaN where there is no limit
     * @param shadowPrice not 0 where a limit binds
     */
    public void line(
            String name, int from, int to, ChartColumn mw, ChartColumn loadingPercent, ChartColumn shadowPrice) {
        lines.add(List.of(name, from, to, mw, loadingPercent, shadowPrice));
    }

    @Override
    Map<String, Object> spec() {
        return new TreeMap<>(Map.of(
                "kind", "network", "time", hours.spec(), "openingHour", openingHour, "buses", buses, "lines", lines));
    }
}
