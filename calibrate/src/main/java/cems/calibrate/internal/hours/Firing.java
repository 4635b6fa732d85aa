package cems.calibrate.internal.hours;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Consecutive hours in which fuel burned.
 *
 * @param end the hour after the last
 * @param firstRunning the first full hour at minimum run or of a long hold just under it, or {@code end} if there is none
 * @param lastRunning the last such hour, or {@code end - 1} if there is none
 * @param beginSeen whether the hour before it is known to be off, and is not a hole
 * @param endSeen the same for the hour after it
 * @param hoursOff the hours since the firing before, if they are all known
 */
public record Firing(
        int begin,
        int end,
        int firstRunning,
        int lastRunning,
        boolean beginSeen,
        boolean endSeen,
        OptionalInt hoursOff) {
    /** No start or stop pauses this long just under minimum run. */
    private static final int LONG_HOLD_HOURS = 6;

    /** Whether it has a full hour at minimum run. */
    public boolean ran() {
        return firstRunning < end;
    }

    /** Every firing of the records, in order. */
    public static List<Firing> all(Records records, OutputRange range) {
        List<Firing> firings = new ArrayList<>();
        int knownOffSince = -1;
        int hour = 0;
        while (hour < records.size()) {
            if (records.fired(hour)) {
                Firing firing = from(hour, knownOffSince, records, range);
                firings.add(firing);
                hour = firing.end;
                knownOffSince = hour;
            } else {
                knownOffSince = records.off(hour) ? knownOffSince : -1;
                hour++;
            }
        }
        return firings;
    }

    private static Firing from(int begin, int knownOffSince, Records records, OutputRange range) {
        int first = -1;
        int last = -1;
        int end = begin;
        int held = 0;
        for (; records.fired(end); end++) {
            boolean runs = range.runs(records, end);
            held = !runs && range.nearlyRuns(records, end) ? held + 1 : 0;
            if (runs || held >= LONG_HOLD_HOURS) {
                first = first < 0 ? end - Math.max(0, held - 1) : first;
                last = end;
            }
        }
        return new Firing(
                begin,
                end,
                first < 0 ? end : first,
                first < 0 ? end - 1 : last,
                records.off(begin - 1),
                records.off(end),
                knownOffSince < 0 ? OptionalInt.empty() : OptionalInt.of(begin - knownOffSince));
    }
}
