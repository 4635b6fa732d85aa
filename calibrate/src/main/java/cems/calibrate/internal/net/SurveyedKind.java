package cems.calibrate.internal.net;

import cems.ingest.Attribute;
import cems.ingest.Fuel;
import cems.ingest.GeneratorLink;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The type and fuel of a unit that no facility file describes, from the generators that EPA's crosswalk gives it. */
public final class SurveyedKind {
    /** EIA's prime movers. CT and CA are a combined cycle's gas and steam turbines, and CS has both on one shaft. */
    private static final Map<String, UnitType> TYPES = Map.of(
            "ST", UnitType.STEAM,
            "GT", UnitType.COMBUSTION_TURBINE,
            "CT", UnitType.COMBINED_CYCLE,
            "CA", UnitType.COMBINED_CYCLE,
            "CS", UnitType.COMBINED_CYCLE);

    private SurveyedKind() {}

    /** The unit with its unknown type and fuel filled in, where all of its generators agree. */
    public static MonitoredUnit complete(MonitoredUnit unit, Store store) {
        if (unit.type() != UnitType.UNKNOWN && unit.fuel() != Fuel.UNKNOWN) {
            return unit;
        }
        List<GeneratorLink> links = store.plantTables().generators(unit);
        Map<Attribute, String> attributes = new HashMap<>(unit.attributes());
        if (unit.type() == UnitType.UNKNOWN) {
            agreed(links, link -> typeText(link.primeMover()))
                    .ifPresent(text -> attributes.put(Attribute.UNIT_TYPE, text));
        }
        if (unit.fuel() == Fuel.UNKNOWN) {
            agreed(links, link -> fuelText(link.fuelCode()))
                    .ifPresent(text -> attributes.put(Attribute.PRIMARY_FUEL, text));
        }
        return new MonitoredUnit(unit.facilityId(), unit.unitId(), unit.year(), unit.fuelYear(), attributes);
    }

    static UnitType type(String primeMover) {
        return TYPES.getOrDefault(primeMover, UnitType.OTHER);
    }

    private static Optional<String> agreed(List<GeneratorLink> links, Function<GeneratorLink, String> text) {
        List<String> texts = links.stream()
                .map(text)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList();
        return texts.size() == 1 ? Optional.of(texts.get(0)) : Optional.empty();
    }

    private static String typeText(String primeMover) {
        return switch (type(primeMover)) {
            case STEAM -> "Boiler";
            case COMBINED_CYCLE -> "Combined cycle";
            case COMBUSTION_TURBINE -> "Combustion turbine";
            case OTHER, UNKNOWN -> "";
        };
    }

    private static String fuelText(String code) {
        return switch (code) {
            case "NG", "OG", "BFG" -> "Gas";
            case "DFO", "RFO", "KER", "JF" -> "Oil";
            case "BIT", "SUB", "LIG", "RC", "WC" -> "Coal";
            case "PC" -> "Petroleum coke";
            case "WDS" -> "Wood";
            default -> "";
        };
    }
}
