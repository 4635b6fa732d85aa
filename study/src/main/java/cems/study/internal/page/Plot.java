package cems.study.internal.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Traces on two axes. */
public final class Plot extends Chart {
    private final Axis x;
    private final Axis y;
    private final List<Trace> traces = new ArrayList<>();
    private final List<List<Object>> guides = new ArrayList<>();
    private final Map<String, Object> options = new LinkedHashMap<>();

    /** An empty plot. Its id, such as {@code fuel-line}, names its anchor and files. */
    public Plot(String id, String title, Axis x, Axis y) {
        super(id, title);
        this.x = x;
        this.y = y;
    }

    /** Draws a trace over those before it. */
    public Plot add(Trace trace) {
        traces.add(trace);
        return this;
    }

    /** Draws a named upright line, unless the value is infinite. */
    public Plot guideAtX(String name, double value) {
        return guide("xAxis", name, value);
    }

    /** Draws a named level line, unless the value is infinite. */
    public Plot guideAtY(String name, double value) {
        return guide("yAxis", name, value);
    }

    /** Lays the bars on their side, which leaves room for long names. */
    public Plot sideways() {
        options.put("sideways", true);
        return this;
    }

    /** Sets the height in pixels. */
    public Plot height(int pixels) {
        options.put("height", pixels);
        return this;
    }

    @Override
    Map<String, Object> spec() {
        Map<String, Object> spec = new LinkedHashMap<>(options);
        spec.put("kind", "plot");
        spec.put("x", x.spec());
        spec.put("y", y.spec());
        spec.put("guides", guides);
        List<Object> specs = new ArrayList<>();
        for (Trace trace : traces) {
            specs.add(trace.spec());
        }
        spec.put("traces", specs);
        return spec;
    }

    PlotNumbers numbers() {
        return new PlotNumbers(x, y, traces);
    }

    private Plot guide(String axis, String name, double value) {
        if (Double.isFinite(value)) {
            guides.add(List.of(axis, name, value));
        }
        return this;
    }
}
