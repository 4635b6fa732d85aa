package cems.study.internal.page;

import java.util.Map;

/** A figure that the page's script draws, and that saves as SVG. */
public abstract sealed class Chart permits Plot, HourMap, NetworkMap {
    private final String id;
    private final String title;

    Chart(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** Names the figure's anchor and files. Unique in its page. */
    final String id() {
        return id;
    }

    final String title() {
        return title;
    }

    /** What the script needs: maps of a fixed order, lists, strings, numbers and {@link ChartColumn}s. */
    abstract Map<String, Object> spec();
}
