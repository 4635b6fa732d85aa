package cems.calibrate.internal.fleet;

import cems.ingest.BadInputException;
import cems.ingest.TableOptions;
import cems.ingest.internal.table.NamedRow;
import cems.model.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads fleet files into one fleet. */
public final class FleetReader {
    private FleetReader() {}

    /** The units in the order of their rows. */
    public static List<Unit> read(
            List<Path> files, TableOptions options, Map<String, Double> fuelPrices, Consumer<String> notices) {
        FuelPricing pricing = new FuelPricing(fuelPrices);
        UnitNotices defaults = new UnitNotices();
        Map<String, String> places = new HashMap<>();
        List<Unit> units = new ArrayList<>();
        for (Path file : files) {
            int before = units.size();
            NamedRow.forEach(file, options, FleetColumns.REQUIRED, FleetColumns.OPTIONAL, notices, row -> {
                Unit unit = pricing.price(UnitRow.read(row), row, defaults).build();
                String first = places.putIfAbsent(unit.id(), "line " + row.line() + " of " + file);
                if (first != null) {
                    throw row.bad("unit", "which also stands on " + first, "Remove one, or give it another id");
                }
                for (String rate : FleetColumns.RATES) {
                    if (!row.has(rate) && FuelPricing.burns(row)) {
                        defaults.add(rate + " is not given and counts as 0", unit.id());
                    }
                }
                units.add(unit);
            });
            if (units.size() == before) {
                throw new BadInputException(file + " has no units. Add a row for each below the header.");
            }
        }
        pricing.report(units, notices);
        defaults.report(notices);
        return List.copyOf(units);
    }
}
