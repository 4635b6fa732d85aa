package cems.calibrate.internal.fleet;

import cems.ingest.BadInputException;
import cems.ingest.internal.table.NamedRow;
import cems.model.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A fuel's price is the user's, else the fleet's cell, else the built-in one. */
public final class FuelPricing {
    private static final String PRICE = "fuel_price_per_mmbtu";
    private static final String STARTUP_PRICE = "startup_fuel_price_per_mmbtu";

    /** $/MMBtu delivered to US power plants in 2017, from EIA's Monthly Energy Review, table 9.9. */
    private static final Map<String, Double> BUILT_IN = Map.of(
            "coal", 2.06, "gas", 3.37, "oil", 13.22, "distillate", 13.22, "residual_oil", 11.00, "petcoke", 2.13);

    /** The store's fuels that the table has no price for, and whose price they borrow. */
    private static final Map<String, String> STAND_INS = Map.of("wood", "coal", "other", "gas", "unknown", "gas");

    private static final Set<String> UNBURNED =
            Set.of("nuclear", "uranium", "hydro", "water", "wind", "solar", "geothermal");

    private final Map<String, Double> given = new TreeMap<>();
    private final Map<String, String> builtInUsed = new TreeMap<>();

    FuelPricing(Map<String, Double> fuelPrices) {
        fuelPrices.forEach((fuel, price) -> {
            if (!(price >= 0) || price.isInfinite()) {
                throw new BadInputException("The price of " + fuel + " is " + price + ". Give 0 or more, in $/MMBtu.");
            }
            given.put(key(fuel), price);
        });
    }

    /** The built-in price, if the fuel has one. */
    public static OptionalDouble builtIn(String fuel) {
        Double price = BUILT_IN.get(STAND_INS.getOrDefault(key(fuel), key(fuel)));
        return price == null ? OptionalDouble.empty() : OptionalDouble.of(price);
    }

    /** A fuel's name as it is compared: {@code Residual Oil} is {@code residual_oil}. */
    public static String key(String fuel) {
        return fuel.strip().toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    static boolean burns(NamedRow row) {
        return usesFuel(row) && !UNBURNED.contains(key(row.text("fuel")));
    }

    private static boolean usesFuel(NamedRow row) {
        return row.number("a_mmbtu_per_mwh") != 0
                || row.number("b_mmbtu_per_h") != 0
                || row.has("segment_from_mw")
                || row.amountOr("startup_fuel_mmbtu", 0) != 0;
    }

    /** Sets F, and FS where it differs from the row's F: such a unit starts on another fuel. */
    Unit.Builder price(Unit.Builder unit, NamedRow row, UnitNotices notices) {
        String fuel = key(row.text("fuel"));
        double own = row.amountOr(PRICE, Double.NaN);
        if (row.has(STARTUP_PRICE) && row.amount(STARTUP_PRICE) != own) {
            unit.startupFuelPricePerMmbtu(row.amount(STARTUP_PRICE));
            if (given.containsKey(fuel)) {
                notices.add(
                        "starts keep their own " + STARTUP_PRICE + ", whatever " + fuel + " costs", row.text("unit"));
            }
        }
        if (given.containsKey(fuel) || row.has(PRICE)) {
            return unit.fuelPricePerMmbtu(given.getOrDefault(fuel, own));
        }
        if (!usesFuel(row)) {
            return unit.fuelPricePerMmbtu(builtIn(fuel).orElse(0));
        }
        double price = builtIn(fuel)
                .orElseThrow(() -> row.bad(
                        "fuel",
                        "which has no built-in price",
                        "Fill in " + PRICE + ", or give --fuel-price " + fuel + "=PRICE"));
        builtInUsed.put(
                fuel, fuel + " " + price + (STAND_INS.containsKey(fuel) ? " as for " + STAND_INS.get(fuel) : ""));
        return unit.fuelPricePerMmbtu(price);
    }

    /** A price for a fuel that no unit burns is harmless if the fuel is a known one, and likely a slip otherwise. */
    void report(List<Unit> units, Consumer<String> notices) {
        if (!builtInUsed.isEmpty()) {
            notices.accept("Using built-in fuel prices, the US averages of 2017 in $/MMBtu: "
                    + String.join(", ", builtInUsed.values()) + ". --fuel-price changes them.");
        }
        Set<String> fuels = units.stream().map(unit -> key(unit.fuel())).collect(Collectors.toCollection(TreeSet::new));
        for (String fuel : given.keySet()) {
            String unused =
                    "A price is given for " + fuel + ", but the fleet burns only " + String.join(", ", fuels) + ".";
            if (!fuels.contains(fuel) && builtIn(fuel).isEmpty()) {
                throw new BadInputException(unused + " Check the spelling.");
            } else if (!fuels.contains(fuel)) {
                notices.accept(unused);
            }
        }
    }
}
