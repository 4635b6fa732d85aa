package cems.study.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A row for each unit and a cell for each hour, shaded by the unit's output. */
public final class HourMap extends Chart {
    /** The cell of a unit that is off. */
    public static final double OFF = Double.NaN;

    /** The cell of a unit that is starting. */
    public static final double STARTING = -1;

    private final Axis hours;
    private final List<List<Object>> rows = new ArrayList<>();

    /** An empty map over an {@link Axis#hours} axis. */
    public HourMap(String id, String title, Axis hours) {
        super(id, title);
        this.hours = hours;
    }

    /**
     * Adds a row below the others.
     *
     * @param group what the legend calls rows of this colour
     * @param percent of the unit's capacity in each hour, or {@link #OFF} or {@link #STARTING}
     */
    public HourMap row(String name, String group, String colour, ChartColumn percent) {
        rows.add(List.of(name, group, colour, percent));
        return this;
    }

    @Override
    Map<String, Object> spec() {
        return new TreeMap<>(Map.of("kind", "map", "x", hours.spec(), "rows", rows));
    }
}
