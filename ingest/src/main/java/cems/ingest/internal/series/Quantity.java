package cems.ingest.internal.series;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that is wanted hour by hour.
 *
 * @param names the column names under which it comes, best first
 */
public record Quantity(Kind kind, List<String> names) {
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

    public static Quantity demand(@Nullable String column) {
        return new Quantity(Kind.DEMAND, column == null ? DEMAND_NAMES : List.of(column));
    }

    public static Quantity wind(@Nullable String column) {
        return new Quantity(Kind.WIND, column == null ? WIND_NAMES : List.of(column));
    }

    public static Quantity named(String name) {
        String fuel = name.replaceFirst("(?i)_mw$", "");
        String bulk = "Net Generation (MW) from " + fuel;
        return new Quantity(
                Kind.OTHER, List.of(name, fuel + "_mw", bulk + " (Adjusted)", bulk, fuel + " Generation (MWh)"));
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
