package cems.calibrate.internal.hours;

import cems.ingest.UnitType;
import java.util.Arrays;
import java.util.BitSet;

/** Finds hours that are reported as off between two full hours at load, of a unit that cannot start in no time. */
final class Dropouts {
    private static final int LONGEST_HOURS = 24;

    /** Stops longer than this are seldom dropouts, so they show how the unit really starts. */
    private static final int REAL_STOP_HOURS = 4;

    private static final int FEWEST_JUMPS = 3;

    /** A turbine that is at load from the first minute in this share of its starts can do so after a short stop too. */
    private static final double RARE_JUMPS = 0.03;

    private Dropouts() {}

    static BitSet find(Records records, OutputRange range, UnitType type) {
        BitSet gaps = new BitSet();
        int realStops = 0;
        int jumps = 0;
        int offSince = -1;
        for (int hour = 1; hour < records.size(); hour++) {
            if (records.off(hour)) {
                offSince = records.off(hour - 1) ? offSince : hour;
            } else if (records.off(hour - 1) && records.fired(hour)) {
                boolean jump = range.runs(records, hour);
                if (offSince < 0 || hour - offSince > REAL_STOP_HOURS) {
                    realStops++;
                    jumps += jump ? 1 : 0;
                }
                if (jump && offSince > 0 && hour - offSince <= LONGEST_HOURS && range.runs(records, offSince - 1)) {
                    gaps.set(offSince, hour);
                }
            }
        }
        return startsAtOnce(records, type, realStops, jumps) ? new BitSet() : gaps;
    }

    /** Many turbines, and some units that report whole hours only, do go from off to a full hour at load. */
    private static boolean startsAtOnce(Records records, UnitType type, int realStops, int jumps) {
        if (type == UnitType.COMBUSTION_TURBINE
                && Arrays.stream(records.fired()).allMatch(records::full)) {
            return true;
        }
        boolean slow = type == UnitType.STEAM || type == UnitType.COMBINED_CYCLE;
        return slow ? 2 * jumps >= realStops && jumps >= FEWEST_JUMPS : jumps >= RARE_JUMPS * realStops;
    }
}
