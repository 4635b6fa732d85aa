package cems.calibrate.internal.fit;

import cems.ingest.BadInputException;
import cems.ingest.DateRange;
import cems.ingest.MonitoredUnit;
import cems.ingest.Store;
import cems.ingest.UnitFilter;
import cems.ingest.UnitHistory;
import cems.ingest.internal.table.CellText;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The message for a unit id that a store does not have. */
public final class UnknownUnit {
    private static final int SUGGESTIONS = 5;

    private UnknownUnit() {}

    /** Says whether the period or the id is at fault, and names the units whose id or plant is nearest. */
    public static BadInputException problem(String typed, Store store) {
        if (store.unit(typed, DateRange.ALL).isPresent()) {
            UnitHistory history = store.history(typed, DateRange.ALL);
            return new BadInputException("Unit " + typed + " has no records in that period. Its records run from "
                    + history.time(0).toLocalDate() + " to "
                    + history.time(history.hours() - 1).toLocalDate() + ".");
        }
        String key = key(typed);
        String nearest = store.units(UnitFilter.ALL).stream()
                .map(unit -> Map.entry(unit, distance(key, unit)))
                .sorted(Map.Entry.comparingByValue())
                .limit(SUGGESTIONS)
                .map(entry ->
                        "\n  " + entry.getKey().id() + "  " + entry.getKey().facilityName())
                .collect(Collectors.joining());
        return new BadInputException("The store has no unit " + CellText.quote(typed)
                + ". An id is <facility id>_<unit id>, and 'cems units' lists them."
                + (nearest.isEmpty() ? "" : " The nearest are:" + nearest));
    }

    /** Edits to turn the typed text into part of the unit's id or of its name; ties go to the nearer whole id. */
    private static double distance(String typed, MonitoredUnit unit) {
        String id = key(unit.id());
        int toPart = Math.min(edits(typed, id, true), edits(typed, key(unit.facilityName() + unit.unitId()), true));
        return toPart + edits(typed, id, false) / 100.0;
    }

    private static int edits(String typed, String target, boolean anyPart) {
        int[] row = new int[target.length() + 1];
        Arrays.setAll(row, column -> anyPart ? 0 : column);
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (typed.charAt(i) == target.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return anyPart ? Arrays.stream(row).min().orElseThrow() : row[target.length()];
    }

    private static String key(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
    }
}
