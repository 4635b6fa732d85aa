package cems.calibrate.internal.hours;

import cems.ingest.UnitType;
import java.util.BitSet;

/** Finds hours that are reported as off between two full hours at load, of a unit that cannot start in no time. */
final class Dropouts {
    private static final int LONGEST_HOURS = 24;

    /** Stops longer than this are seldom dropouts, so they show how the unit really starts. */
    private static final int REAL_STOP_HOURS = 4;

    private static final int FEWEST_JUMPS = 3;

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
        return startsAtOnce(type, realStops, jumps) ? new BitSet() : gaps;
    }

    /** Many turbines, and all units that report whole hours only, do go from off to a full hour at load. */
    private static boolean startsAtOnce(UnitType type, int realStops, int jumps) {
        boolean slow = type == UnitType.STEAM || type == UnitType.COMBINED_CYCLE;
        return 2 * jumps >= realStops && (!slow || jumps >= FEWEST_JUMPS);
    }
}
