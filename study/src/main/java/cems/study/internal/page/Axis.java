package cems.study.internal.page;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** One axis of a plot. An axis of hours, days or categories places the values of a trace by their index. */
public final class Axis {
    private final Map<String, Object> spec = new LinkedHashMap<>();
    private final IntFunction<Object> place;
    private String heading;

    private Axis(String type, String heading, IntFunction<Object> place) {
        this.heading = heading;
        this.place = place;
        spec.put("type", type);
    }

    /** Numbers, named with their unit, such as {@code Output (MW)}. The axis reaches 0. */
    public static Axis of(String name) {
        return new Axis("value", "value", index -> index).with("name", name);
    }

    /** Hours from this one on. Zooming one such axis zooms the others of its page. */
    public static Axis hours(LocalDateTime first) {
        return time(first, 1);
    }

    /** Spans of 24 hours from this one on. */
    public static Axis days(LocalDateTime first) {
        return time(first, 24);
    }

    /** Named places, for bars. */
    public static Axis categories(List<String> names) {
        return new Axis("category", "name", names::get).with("categories", names);
    }

    private static Axis time(LocalDateTime first, int stepHours) {
        return new Axis("time", "time", index -> first.plusHours((long) index * stepHours))
                .with("firstMs", first.toInstant(ZoneOffset.UTC).toEpochMilli())
                .with("stepHours", stepHours);
    }

    /** Names this axis's column in the plot's CSV file, such as {@code mw}. */
    public Axis column(String name) {
        heading = name;
        return this;
    }

    /** Spans only the data. */
    public Axis tight() {
        return with("tight", true);
    }

    /** Falls to the right. */
    public Axis reversed() {
        return with("reversed", true);
    }

    /** Has ticks at whole numbers only. */
    public Axis counting() {
        return with("counting", true);
    }

    /** Is logarithmic, for numbers above 0. */
    public Axis logarithmic() {
        return with("type", "log");
    }

    /** Ends here. The caption should say what that leaves out. */
    public Axis upTo(double most) {
        return with("max", most);
    }

    /** Opens on its first hours, and shows the rest by a slider. */
    public Axis opensOn(int hours) {
        return with("opensOnHours", hours);
    }

    Map<String, Object> spec() {
        return spec;
    }

    String heading() {
        return heading;
    }

    boolean isIndexed() {
        return !spec.containsKey("name");
    }

    Object place(int index) {
        return place.apply(index);
    }

    private Axis with(String key, Object value) {
        spec.put(key, value);
        return this;
    }
}
