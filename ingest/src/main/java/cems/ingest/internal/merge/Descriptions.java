package cems.ingest.internal.merge;

import cems.ingest.Attribute;
import cems.ingest.MonitoredUnit;
import cems.ingest.internal.store.Description;
import cems.ingest.internal.store.UnitKey;
import cems.ingest.internal.store.UnitYear;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** All that is known about units by year, and from it what a unit was in a year that no file describes. */
public final class Descriptions {
    /** These hold for one year only, so a blank is not filled from another year once the fuel is known. */
    private static final Set<Attribute> OF_ONE_YEAR = EnumSet.of(
            Attribute.STACKS,
            Attribute.SECONDARY_FUEL,
            Attribute.OPERATING_STATUS,
            Attribute.PROGRAMS,
            Attribute.SO2_CONTROLS,
            Attribute.NOX_CONTROLS,
            Attribute.PM_CONTROLS,
            Attribute.HG_CONTROLS);

    private final SortedMap<UnitKey, List<Description>> byUnit = new TreeMap<>();

    /** Lays a description over any earlier one of that unit, year and origin. Columns that it lacks stay as they were. */
    public void add(Description description) {
        List<Description> ofUnit = byUnit.computeIfAbsent(description.subject().unit(), any -> new ArrayList<>());
        int at = 0;
        while (at < ofUnit.size() && rank(ofUnit.get(at)) < rank(description)) {
            at++;
        }
        Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
        if (at < ofUnit.size() && rank(ofUnit.get(at)) == rank(description)) {
            attributes.putAll(ofUnit.remove(at).attributes());
        }
        attributes.putAll(description.attributes());
        attributes.values().removeAll(Set.of(""));
        ofUnit.add(at, new Description(description.subject(), description.origin(), attributes));
    }

    private static int rank(Description description) {
        return 2 * description.subject().year() + (description.origin() == Description.Origin.ATTRIBUTE_FILE ? 0 : 1);
    }

    /** By unit, year and origin. */
    public List<Description> all() {
        List<Description> all = new ArrayList<>();
        byUnit.values().forEach(all::addAll);
        return all;
    }

    /** What any unit's description says of a plant, such as its state and county. */
    public Map<Attribute, String> ofPlant(int facilityId) {
        Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
        byUnit.subMap(new UnitKey(facilityId - 1, "\uFFFF"), new UnitKey(facilityId, "\uFFFF"))
                .values()
                .forEach(ofUnit -> ofUnit.forEach(description -> attributes.putAll(description.attributes())));
        return attributes;
    }

    /** The unit in that year, from the nearest descriptions. Of two equally near, the earlier counts. */
    MonitoredUnit resolve(UnitYear subject) {
        List<Description> nearestFirst = new ArrayList<>(byUnit.getOrDefault(subject.unit(), List.of()));
        nearestFirst.sort(
                Comparator.comparingInt(each -> Math.abs(each.subject().year() - subject.year())));
        Map<Attribute, String> attributes = new EnumMap<>(Attribute.class);
        int fuelYear = 0;
        for (Description description : nearestFirst) {
            int year = description.subject().year();
            for (Map.Entry<Attribute, String> said : description.attributes().entrySet()) {
                if (fuelYear == 0 || fuelYear == year || !OF_ONE_YEAR.contains(said.getKey())) {
                    attributes.putIfAbsent(said.getKey(), said.getValue());
                }
            }
            if (fuelYear == 0 && attributes.containsKey(Attribute.PRIMARY_FUEL)) {
                fuelYear = year;
            }
        }
        return new MonitoredUnit(
                subject.unit().facilityId(), subject.unit().unitId(), subject.year(), fuelYear, attributes);
    }
}
