package cems.cli.report.page;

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

    private final String name;
    private final Map<String, Object> spec = new LinkedHashMap<>();
    private final Map<String, Values> columns = new LinkedHashMap<>();
    private List<String> labels = List.of();
    private int wanted;

    private Trace(Mark mark, String name, String colour) {
        this.name = name;
        spec.put("mark", mark.name());
        spec.put("name", name);
        spec.put("colour", colour);
    }

    /** A value for each hour, day or category of the x axis. */
    public static Trace of(Mark mark, String name, String colour, Values y) {
        return new Trace(mark, name, colour).with("y", y);
    }

    /** Values against numbers. */
    public static Trace of(Mark mark, String name, String colour, Values x, Values y) {
        return of(mark, name, colour, y).with("x", x);
    }

    /** Draws an interval around each value. */
    public Trace between(Values low, Values high) {
        return with("low", low).with("high", high);
    }

    /** Gives each {@link Mark#BLOCK} its width. */
    public Trace widths(Values widths) {
        return with("width", widths);
    }

    /** Keeps the values whose code is this one, so that several traces can share their columns. */
    public Trace where(Values codes, int code) {
        wanted = code;
        spec.put("code", code);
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
        Map<String, Object> all = new LinkedHashMap<>(spec);
        all.putAll(columns);
        return all;
    }

    String name() {
        return name;
    }

    int size() {
        return columns.values().iterator().next().size();
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    boolean shows(int index) {
        return !has("codes") || at("codes", index) == wanted;
    }

    double at(String column, int index) {
        Values values = columns.get(column);
        return values == null ? Double.NaN : values.at(index);
    }

    @Nullable
    String label(int index) {
        return labels.isEmpty() ? null : labels.get(index);
    }

    private Trace with(String column, Values values) {
        if (!columns.isEmpty() && values.size() != size()) {
            throw new IllegalStateException("The columns of the trace " + name + " differ in length");
        }
        columns.put(column, values);
        return this;
    }
}
