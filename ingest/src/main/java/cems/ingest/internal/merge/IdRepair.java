package cems.ingest.internal.merge;

import cems.ingest.internal.store.UnitKey;
import cems.ingest.internal.store.UnitYear;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Restores the unit ids that a spreadsheet damaged, where their plant has exactly one id that fits. An id that stands
 * in one file together with the one it resembles is a unit of its own.
 */
public final class IdRepair {
    private final Map<Integer, SortedSet<String>> idsByPlant = new TreeMap<>();
    private final Map<UnitKey, List<String>> sourcesOfId = new HashMap<>();
    private final Map<UnitKey, UnitKey> repairs = new TreeMap<>();

    /** Notes that a file, or the store, names this unit. */
    public void add(String source, UnitKey unit) {
        idsByPlant.computeIfAbsent(unit.facilityId(), any -> new TreeSet<>()).add(unit.unitId());
        sourcesOfId.computeIfAbsent(unit, any -> new ArrayList<>()).add(source);
    }

    /** Decides on every id, once all are added. Doubts about ids that only {@code store} names were told before. */
    public void decide(String store, Consumer<String> notices) {
        idsByPlant.forEach((plant, ids) -> ids.forEach(id -> decide(new UnitKey(plant, id), ids, store, notices)));
        Map<String, StringJoiner> bySource = new TreeMap<>();
        repairs.forEach(
                (damaged, original) -> bySource.computeIfAbsent(sources(damaged).get(0), any -> new StringJoiner(", "))
                        .add(damaged + " as " + original));
        bySource.forEach((source, list) ->
                notices.accept("A spreadsheet damaged unit ids in " + source + ". Reading " + list + "."));
    }

    /** The unit's true id. */
    public UnitKey of(UnitKey unit) {
        return repairs.getOrDefault(unit, unit);
    }

    public UnitYear of(UnitYear subject) {
        return new UnitYear(of(subject.unit()), subject.year());
    }

    private void decide(UnitKey unit, Set<String> plantsIds, String store, Consumer<String> notices) {
        List<String> originals = ExcelDamage.originals(unit.unitId(), plantsIds);
        boolean isDate = ExcelDamage.isSpreadsheetDate(unit.unitId());
        boolean ownUnit = !isDate
                && originals.stream()
                        .anyMatch(id ->
                                !Collections.disjoint(sources(unit), sources(new UnitKey(unit.facilityId(), id))));
        if (ownUnit || (originals.isEmpty() && !isDate && !ExcelDamage.isDecimal(unit.unitId()))) {
            return;
        }
        String source = sources(unit).get(sources(unit).size() - 1);
        if (originals.size() == 1) {
            repairs.put(unit, new UnitKey(unit.facilityId(), originals.get(0)));
        } else if (!source.equals(store)) {
            notices.accept("The id of unit " + unit + " in " + source + " looks damaged by a spreadsheet, and "
                    + (originals.isEmpty() ? "no id of its plant fits" : "could be " + String.join(" or ", originals))
                    + ". It is kept as it stands. To mend it, ingest EPA's own file.");
        }
    }

    private List<String> sources(UnitKey unit) {
        return sourcesOfId.getOrDefault(unit, List.of());
    }
}
