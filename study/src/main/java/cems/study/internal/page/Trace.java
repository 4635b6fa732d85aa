package cems.study.internal.page;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One named set of marks in a plot. Traces of one name share an entry in the legend. */
public final class Trace {
    /** How the values are drawn. */
    public enum Mark {
        LINE,
        DASHED,
        /** A line with a dot at each value. */
        DOTTED_LINE,
        /** A thin, pale line, for many that overlap. */
        FAINT_LINE,
        /** Stacked on the areas before it, or below the axis if negative. */
        AREA,
        /** Beside the other bars of its category. */
        BAR,
        STACKED_BAR,
        /** A bar from its x value, as wide as {@link Trace#widths} says. */
        BLOCK,
        POINTS,
        /** Small points, by the thousand. */
        CLOUD
    }

    /** Some of a trace's values. */
    public record Part(int code, String name, String colour) {}

    private final String name;
    private final Map<String, Object> spec = new LinkedHashMap<>();
    private final Map<String, ChartColumn> columns = new LinkedHashMap<>();
    private List<String> labels = List.of();

    private Trace(Mark mark, String name, String colour) {
        this.name = name;
        spec.put("mark", mark.name());
        spec.put("name", name);
        spec.put("colour", colour);
    }

    /** A value for each hour, day or category of the x axis. */
    public static Trace of(Mark mark, String name, String colour, ChartColumn y) {
        return new Trace(mark, name, colour).with("y", y);
    }

    /** Values against numbers. */
    public static Trace of(Mark mark, String name, String colour, ChartColumn x, ChartColumn y) {
        return of(mark, name, colour, y).with("x", x);
    }

    /** Draws an interval around each value. */
    public Trace between(ChartColumn low, ChartColumn high) {
        return with("low", low).with("high", high);
    }

    /** Gives each {@link Mark#BLOCK} its width. */
    public Trace widths(ChartColumn widths) {
        return with("width", widths);
    }

    /** Draws each part as a trace of its own, from the values that have its code. Other values are left out. */
    public Trace split(ChartColumn codes, List<Part> parts) {
        spec.put("parts", parts);
        return with("codes", codes);
    }

    /** Names each value in its tooltip. */
    public Trace labels(List<String> names) {
        labels = names;
        spec.put("labels", names);
        return this;
    }

    /** Names each value by its hour, the first value being this hour's. */
    public Trace hourly(LocalDateTime first) {
        spec.put("firstMs", first.toInstant(ZoneOffset.UTC).toEpochMilli());
        return this;
    }

    /** Opens a page, given by its relative address, when its value is clicked. */
    public Trace links(List<String> addresses) {
        spec.put("links", addresses);
        return this;
    }

    Map<String, Object> spec() {
        return spec;
    }

    String name() {
        return name;
    }

    int size() {
        return columns.values().iterator().next().size();
    }

    double at(String column, int index) {
        ChartColumn values = columns.get(column);
        if (values instanceof Packed || columns.containsKey("codes")) {
            throw new IllegalStateException("The trace " + name + " is packed or split, and has no CSV form");
        }
        return values instanceof Values numbers ? numbers.at(index) : Double.NaN;
    }

    @Nullable
    String label(int index) {
        return labels.isEmpty() ? null : labels.get(index);
    }

    private Trace with(String column, ChartColumn values) {
        if (!columns.isEmpty() && values.size() != size()) {
            throw new IllegalStateException("The columns of the trace " + name + " differ in length");
        }
        columns.put(column, values);
        spec.put(column, values);
        return this;
    }
}
