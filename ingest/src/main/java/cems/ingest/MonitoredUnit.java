package cems.ingest;

import cems.ingest.internal.layout.StateZones;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit that has hourly records, as it was in one year.
 *
 * @param facilityId EPA's plant number (ORIS code)
 * @param unitId the unit's name within the plant, such as {@code WAP5} or {@code 002001}
 * @param year the year described
 * @param fuelYear the year of the file that named the fuel: {@code year}, else the nearest that was ingested, else 0
 * @param attributes what is known of the unit, from the nearest year that says it
 */
public record MonitoredUnit(int facilityId, String unitId, int year, int fuelYear, Map<Attribute, String> attributes) {
    private static final Pattern GENERATOR = Pattern.compile("([^,|()]+)\\((\\d*\\.?\\d+)\\)");

    /** Copies the attributes. */
    public MonitoredUnit {
        Map<Attribute, String> copy = new EnumMap<>(Attribute.class);
        copy.putAll(attributes);
        attributes = Collections.unmodifiableMap(copy);
    }

    /** The id used everywhere else, such as {@code 3470_WAP5}. */
    public String id() {
        return facilityId + "_" + unitId;
    }

    /** EPA's text, or the empty string if no file gave it. */
    public String text(Attribute attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** The two-letter state, or the empty string. */
    public String state() {
        return text(Attribute.STATE);
    }

    /** The standard time of its records, by its state and county. Empty if no file gave the state. */
    public Optional<ZoneOffset> standardOffset() {
        return StateZones.hoursFromUtc(attributes).stream()
                .mapToObj(ZoneOffset::ofHours)
                .findAny();
    }

    /** The plant's name, or the empty string. */
    public String facilityName() {
        return text(Attribute.FACILITY_NAME);
    }

    /** The primary fuel. */
    public Fuel fuel() {
        return Fuel.of(text(Attribute.PRIMARY_FUEL));
    }

    /** The kind of unit. */
    public UnitType type() {
        return UnitType.of(text(Attribute.UNIT_TYPE));
    }

    /** The stacks and pipes that the unit is monitored at, if it has any besides its own. */
    public List<String> stacks() {
        String text = text(Attribute.STACKS);
        return text.isEmpty() ? List.of() : List.of(text.split("\\s*[,|]\\s*"));
    }

    /** Nameplate MW by generator. The units of a combined cycle each list the steam turbine that they share. */
    public Map<String, Double> nameplateMw() {
        Map<String, Double> generators = new LinkedHashMap<>();
        Matcher generator = GENERATOR.matcher(text(Attribute.GENERATORS));
        while (generator.find()) {
            generators.put(generator.group(1).strip(), Double.valueOf(generator.group(2)));
        }
        return Collections.unmodifiableMap(generators);
    }
}
