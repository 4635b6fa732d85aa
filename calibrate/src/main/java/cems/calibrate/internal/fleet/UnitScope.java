package cems.calibrate.internal.fleet;

import cems.ingest.internal.table.NamedRow;
import cems.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the units that a row's {@code unit}, {@code plant} and {@code fuel} cells mean together. */
public final class UnitScope {
    static final List<String> COLUMNS = List.of("unit", "plant", "fuel");

    private final List<Unit> units;
    private final List<Unit> known;
    private final Set<String> otherIds;
    private final Map<List<String>, List<Unit>> found = new HashMap<>();

    /** A row may name one of {@code others} or {@code otherIds} without being a slip, but only {@code units} are found. */
    public UnitScope(List<Unit> units, List<Unit> others, Set<String> otherIds) {
        this.units = units;
        this.known = Stream.concat(units.stream(), others.stream()).toList();
        this.otherIds = otherIds;
    }

    /** The scope that knows all that this does, and finds these units. */
    public UnitScope finding(List<Unit> fleet) {
        return new UnitScope(fleet, known, otherIds);
    }

    /** The units of this row. A unit or fuel that nobody knows is an error, but a file may cover more plants than the fleet. */
    List<Unit> of(NamedRow row) {
        return found.computeIfAbsent(COLUMNS.stream().map(row::text).toList(), cells -> {
            if (COLUMNS.stream().noneMatch(row::has)) {
                throw row.bad("the row names no unit, plant or fuel", "Fill in a column of one of those names");
            }
            if (row.has("unit")
                    && known.stream().noneMatch(unit -> matches(row, unit))
                    && !isFormer(row.text("unit"))) {
                throw row.bad(
                        "unit",
                        "which is not in the fleet"
                                + (row.has("plant") || row.has("fuel") ? " with that plant and fuel" : ""),
                        "Spell it as the fleet does, or remove the row");
            }
            if (row.has("fuel")
                    && FuelPricing.builtIn(row.text("fuel")).isEmpty()
                    && known.stream().noneMatch(unit -> burns(row, unit))) {
                throw row.bad("fuel", "which no unit burns", "Spell it as the fleet does, or remove the row");
            }
            return units.stream().filter(unit -> matches(row, unit)).toList();
        });
    }

    /** Higher for a row that names its units more narrowly. */
    static int narrowness(NamedRow row) {
        return row.has("unit") ? 4 : (row.has("plant") ? 2 : 0) + (row.has("fuel") ? 1 : 0);
    }

    private boolean isFormer(String id) {
        return otherIds.contains(id)
                && known.stream().noneMatch(unit -> unit.id().equals(id));
    }

    private static boolean matches(NamedRow row, Unit unit) {
        return (!row.has("unit") || unit.id().equals(row.text("unit")))
                && (!row.has("plant") || unit.id().startsWith(row.text("plant") + "_"))
                && (!row.has("fuel") || burns(row, unit));
    }

    private static boolean burns(NamedRow row, Unit unit) {
        return FuelPricing.key(unit.fuel()).equals(FuelPricing.key(row.text("fuel")));
    }
}
