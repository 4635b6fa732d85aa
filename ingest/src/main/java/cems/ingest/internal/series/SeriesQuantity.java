package cems.ingest.internal.series;

import cems.ingest.internal.table.Header;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that is wanted hour by hour.
 *
 * @param names the column names under which it comes, best first
 * @param mainPart the same for the larger of the two columns into which EIA has split it since July 2024
 * @param lesserPart the same for the other of those, which is added to either
 */
public record SeriesQuantity(Kind kind, List<String> names, List<String> mainPart, List<String> lesserPart) {
    /** Decides which values are implausible. */
    public enum Kind {
        DEMAND,
        WIND,
        OTHER
    }

    private static final List<String> DEMAND_NAMES = List.of(
            "demand_mw",
            "Demand (MW) (Adjusted)",
            "Demand (MW)",
            "Demand (MWh)",
            "ERCOT Load, MW",
            "ERCOT.LOAD",
            "load_mw",
            "demand",
            "load",
            "ERCOT");

    private static final List<String> WIND_NAMES = List.of(
            "wind_mw",
            "Net Generation (MW) from Wind (Adjusted)",
            "Net Generation (MW) from Wind",
            "Wind Generation (MWh)",
            "Total Wind Output, MW",
            "ERCOT.WIND.GEN",
            "wind");

    /** What EIA calls a fuel, where that is not our word for it. */
    private static final Map<String, List<String>> EIAS_WORDS = Map.of(
            "hydro", List.of("Hydropower and Pumped Storage", "Hydro"),
            "gas", List.of("Natural Gas"),
            "oil", List.of("All Petroleum Products", "Petroleum"),
            "other", List.of("Other Fuel Sources", "Other"));

    public static SeriesQuantity demand(@Nullable String column) {
        return new SeriesQuantity(Kind.DEMAND, column == null ? DEMAND_NAMES : List.of(column), List.of(), List.of());
    }

    public static SeriesQuantity wind(@Nullable String column) {
        return column == null
                ? inParts(Kind.WIND, WIND_NAMES, "", "wind")
                : new SeriesQuantity(Kind.WIND, List.of(column), List.of(), List.of());
    }

    public static SeriesQuantity named(String name) {
        String file = name.substring(0, name.lastIndexOf(':') + 1);
        String fuel = name.substring(file.length()).replaceFirst("(?i)_mw$", "");
        String key = Header.key(fuel).replace("hydropower", "hydro");
        List<String> names = new ArrayList<>(List.of(name, file + fuel + "_mw"));
        names.addAll(eias(file, EIAS_WORDS.getOrDefault(key, List.of(fuel))));
        names.add(file + fuel);
        return inParts(Kind.OTHER, names, file, key);
    }

    private static SeriesQuantity inParts(Kind kind, List<String> names, String file, String fuel) {
        String battery = " Integrated Battery Storage";
        return switch (fuel) {
            // "witho" is how one of EIA's headers spells "with".
            case "wind", "solar" ->
                new SeriesQuantity(
                        kind,
                        names,
                        eias(file, List.of(fuel + " without" + battery)),
                        eias(file, List.of(fuel + " with" + battery, fuel + " witho" + battery)));
            case "hydro" ->
                new SeriesQuantity(
                        kind,
                        names,
                        eias(file, List.of("Hydropower Excluding Pumped Storage")),
                        eias(file, List.of("Pumped Storage")));
            default -> new SeriesQuantity(kind, names, List.of(), List.of());
        };
    }

    /** EIA's columns for a fuel under any of these words, the adjusted ones first. */
    private static List<String> eias(String file, List<String> words) {
        return Stream.of("Net Generation (MW) from %s (Adjusted)", "Net Generation (MW) from %s", "%s Generation (MWh)")
                .flatMap(form -> words.stream().map(word -> file + form.replace("%s", word)))
                .toList();
    }

    /** A name in the form {@code FILE:NAME} is NAME in that file, and fits no other. */
    static String within(String file, String name) {
        int colon = name.lastIndexOf(':');
        boolean own = colon > 0
                && ("/" + file.replace('\\', '/'))
                        .endsWith("/" + name.substring(0, colon).replace('\\', '/'));
        return own ? name.substring(colon + 1) : name;
    }

    /** What messages call it. */
    String label() {
        return switch (kind) {
            case DEMAND -> "demand";
            case WIND -> "wind";
            case OTHER -> names.get(0);
        };
    }

    /** How the user says which column is meant. */
    String howToPick() {
        return kind == Kind.OTHER ? "as" : "with --" + label() + "-column";
    }
}
