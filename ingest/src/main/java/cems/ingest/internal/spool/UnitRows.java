package cems.ingest.internal.spool;

import cems.ingest.Attribute;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Where in the spool one file's rows of one unit and year lie, and what those rows say about the unit. */
public final class UnitRows {
    private static final int LENGTH_BITS = 20;

    private final Map<Map<Attribute, String>, Long> rowsByDescription = new HashMap<>(2);
    private long[] extents = new long[2];
    private int extentCount;
    private int words;

    void addExtent(long start, int length) {
        if (extentCount == extents.length) {
            extents = Arrays.copyOf(extents, 2 * extentCount);
        }
        extents[extentCount++] = start << LENGTH_BITS | length;
        words += length;
    }

    void addDescription(Map<Attribute, String> description, long rows) {
        rowsByDescription.merge(description, rows, Long::sum);
    }

    int extents() {
        return extentCount;
    }

    long extentStart(int extent) {
        return extents[extent] >>> LENGTH_BITS;
    }

    int extentLength(int extent) {
        return (int) extents[extent] & ((1 << LENGTH_BITS) - 1);
    }

    /** The length of all the rows together. */
    public int words() {
        return words;
    }

    /** For each attribute, the text on most rows. A tie goes to the first in the alphabet. */
    public Map<Attribute, String> description() {
        if (rowsByDescription.size() == 1) {
            return rowsByDescription.keySet().iterator().next();
        }
        Map<Attribute, Map<String, Long>> votes = new EnumMap<>(Attribute.class);
        rowsByDescription.forEach((description, rows) -> description.forEach((attribute, text) ->
                votes.computeIfAbsent(attribute, any -> new TreeMap<>()).merge(text, rows, Long::sum)));
        Map<Attribute, String> winners = new EnumMap<>(Attribute.class);
        votes.forEach((attribute, tally) -> winners.put(
                attribute,
                Collections.max(tally.entrySet(), Map.Entry.comparingByValue()).getKey()));
        return winners;
    }
}
