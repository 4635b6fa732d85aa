package cems.ingest.internal.plants;

import cems.ingest.BadInputException;
import cems.ingest.MonitoredUnit;
import cems.ingest.Plant;
import cems.ingest.PlantTables;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.internal.store.PlantTable;
import cems.ingest.internal.store.Snapshot;
import cems.ingest.internal.table.CellText;
import cems.ingest.internal.table.Header;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the units of balancing authorities, and the plants of theirs that the store has no records of. */
public final class Authorities {
    private static final int SUGGESTED = 4;
    private static final int NAMED = 12;

    private final Store store;
    private final Snapshot snapshot;
    private final PlantTables tables;
    private final UnitFilter filter;
    private final SortedSet<String> codes = new TreeSet<>();

    public Authorities(Store store, Snapshot snapshot, UnitFilter filter, Collection<String> codes) {
        this.store = store;
        this.snapshot = snapshot;
        this.tables = store.plantTables();
        this.filter = filter;
        codes.forEach(code -> this.codes.add(code.strip().toUpperCase(Locale.ROOT)));
    }

    /** Whether two files mean the same unit of a plant. Spreadsheets drop an id's leading zeros, and pandas adds .0. */
    public static boolean sameUnit(String one, String other) {
        return one.equalsIgnoreCase(other) || withoutZeros(one).equalsIgnoreCase(withoutZeros(other));
    }

    private static String withoutZeros(String text) {
        String id = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        int first = 0;
        while (first < id.length() - 1 && id.charAt(first) == '0') {
            first++;
        }
        return id.substring(first);
    }

    public UnitFilter narrow(Consumer<String> notices) {
        if (codes.isEmpty()) {
            return filter;
        }
        requireKnown();
        List<MonitoredUnit> recorded = store.units(UnitFilter.ALL.withPeriod(filter.period()));
        List<MonitoredUnit> members = recorded.stream().filter(this::belongs).toList();
        Optional<String> absent = new AbsentPlants(tables, snapshot, filter, codes).describe(recorded, NAMED);
        Set<Integer> facilities = members.stream()
                .map(MonitoredUnit::facilityId)
                .filter(id ->
                        filter.facilityIds().isEmpty() || filter.facilityIds().contains(id))
                .collect(Collectors.toSet());
        if (facilities.isEmpty()) {
            throw new BadInputException("The store has no records of " + String.join(" or ", codes)
                    + (filter.equals(UnitFilter.ALL) ? ". " : " for these days and plants. ")
                    + absent.orElse("'cems units' lists what is there."));
        }
        absent.ifPresent(notices);
        noticeIfAny(
                recorded.stream().filter(unit -> facilities.contains(unit.facilityId()) && !belongs(unit)),
                "These facilities are taken whole, though EIA has some of their units in another authority",
                notices);
        Set<String> states = members.stream().map(MonitoredUnit::state).collect(Collectors.toSet());
        noticeIfAny(
                recorded.stream()
                        .filter(unit -> states.contains(unit.state()) && !facilities.contains(unit.facilityId()))
                        .filter(unit -> tables.plantOf(unit)
                                .map(Plant::authority)
                                .orElse("")
                                .isEmpty()),
                "These facilities of the same states are left out, because no ingested file gives them an authority",
                notices);
        return filter.withFacilityIds(facilities);
    }

    private boolean belongs(MonitoredUnit unit) {
        return tables.plantOf(unit)
                .filter(plant -> codes.contains(plant.authority()))
                .isPresent();
    }

    private static void noticeIfAny(Stream<MonitoredUnit> units, String finding, Consumer<String> notices) {
        Map<Integer, String> names = new TreeMap<>();
        units.forEach(unit -> names.put(unit.facilityId(), (unit.facilityId() + " " + unit.facilityName()).strip()));
        if (!names.isEmpty()) {
            notices.accept(finding + ": " + AbsentPlants.some(names.values(), NAMED / 2) + ".");
        }
    }

    private void requireKnown() {
        Map<String, String> names = new TreeMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        Map<String, Map<String, Integer>> sizesByState = new HashMap<>();
        for (Plant plant : snapshot.rows(PlantTable.PLANTS)) {
            if (!plant.authority().isEmpty()) {
                names.merge(plant.authority(), plant.authorityName(), (first, next) -> first.isEmpty() ? next : first);
                sizes.merge(plant.authority(), 1, Integer::sum);
                sizesByState
                        .computeIfAbsent(plant.state(), any -> new HashMap<>())
                        .merge(plant.authority(), 1, Integer::sum);
            }
        }
        if (names.isEmpty()) {
            throw new BadInputException("The store does not know any plant's balancing authority. Ingest EIA-860's"
                    + " plant file, such as 2___Plant_Y2017.xlsx, or eGRID's workbook.");
        }
        for (String code : codes) {
            if (!names.containsKey(code)) {
                Map<String, Integer> inState = sizesByState.getOrDefault(code, Map.of());
                Comparator<String> likeliest = inState.isEmpty()
                        ? Comparator.<String>comparingInt(each -> distance(code, each, names.getOrDefault(each, "")))
                        : Comparator.<String>comparingInt(each -> -inState.getOrDefault(each, 0));
                throw new BadInputException("No balancing authority has the code " + CellText.quote(code)
                        + ". Did you mean "
                        + names.keySet().stream()
                                .sorted(likeliest.thenComparingInt(each -> -sizes.getOrDefault(each, 0)))
                                .limit(SUGGESTED)
                                .map(each -> each + " (" + names.get(each) + ")")
                                .collect(Collectors.joining(", "))
                        + "?");
            }
        }
    }

    /** How unlike a typed word is to an authority: 0 if its name holds the word, else the letters that the codes do not share. */
    private static int distance(String typed, String code, String name) {
        String word = Header.key(typed);
        if (word.length() > 3 && Header.key(name).contains(word)) {
            return 0;
        }
        int[] shared = new int[code.length() + 1];
        for (int at = 0; at < typed.length(); at++) {
            int diagonal = 0;
            for (int i = 1; i <= code.length(); i++) {
                int above = shared[i];
                shared[i] = typed.charAt(at) == code.charAt(i - 1) ? diagonal + 1 : Math.max(above, shared[i - 1]);
                diagonal = above;
            }
        }
        int otherInitial = typed.startsWith(code.substring(0, 1)) ? 0 : 1;
        return typed.length() + code.length() - 2 * shared[code.length()] + otherInitial;
    }
}
