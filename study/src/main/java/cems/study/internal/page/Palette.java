package cems.study.internal.page;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The colours of all reports. The first seven are Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
    public static final String BLUE = "#0072b2";
    public static final String VERMILION = "#d55e00";
    public static final String GREEN = "#009e73";
    public static final String ORANGE = "#e69f00";
    public static final String PINK = "#cc79a7";
    public static final String SKY = "#56b4e9";
    public static final String YELLOW = "#f0e442";
    public static final String PALE_GREEN = "#b5e3d3";
    public static final String PURPLE = "#7b5ea7";
    public static final String BROWN = "#8c5a3c";
    public static final String RED = "#d7191c";
    public static final String GREY = "#9aa0a6";
    public static final String SLATE = "#4d5560";
    public static final String INK = "#16191d";

    private static final List<String> SERIES = List.of(BLUE, VERMILION, GREEN, ORANGE, PINK, SKY, PURPLE, BROWN, SLATE);
    private static final List<String> SPARE = List.of(PINK, "#a6a633", "#2f8f9d", "#b3826a", GREY, "#5566aa");
    private static final Map<String, String> FUELS = Map.of(
            "coal", SLATE, "thermal", SLATE, "gas", ORANGE, "oil", BROWN, "nuclear", PURPLE, "wind", GREEN, "solar",
            YELLOW, "hydro", BLUE);

    private final Map<String, String> others = new HashMap<>();

    /** The colour of the first, second and later of several things compared. */
    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    /** The colour mixed evenly with white. */
    public static String pale(String colour) {
        int rgb = Integer.parseInt(colour.substring(1), 16);
        return "#" + Integer.toHexString(((rgb >> 1) & 0x7f7f7f) + 0x808080);
    }

    /** A fuel's usual colour. One that has none takes this palette's next spare colour, and keeps it. */
    public String fuel(String name) {
        String usual = FUELS.get(name.toLowerCase(Locale.ROOT));
        return usual != null ? usual : others.computeIfAbsent(name, key -> SPARE.get(others.size() % SPARE.size()));
    }
}
