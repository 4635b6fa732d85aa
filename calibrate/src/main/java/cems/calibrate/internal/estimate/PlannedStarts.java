package cems.calibrate.internal.estimate;

import cems.calibrate.Start;
import cems.calibrate.internal.hours.Firing;
import cems.calibrate.internal.hours.Timeline;
import java.util.ArrayList;
import java.util.List;

/** The starts that show what it takes to start the unit. After a trip it is still hot, and is back in no time. */
final class PlannedStarts {
    /** So many brief stops, with hardly any other, are how the unit is run. */
    private static final int HABIT = 20;

    private PlannedStarts() {}

    static List<Start> of(Timeline timeline, Draft draft) {
        int tripHours = draft.technology().tripHours();
        List<Start> all = timeline.starts();
        List<Start> planned = new ArrayList<>();
        int next = 0;
        int lastRunEnd = Integer.MIN_VALUE / 2;
        for (Firing firing : timeline.firings()) {
            if (firing.ran() && firing.beginSeen()) {
                Start start = all.get(next++);
                if (firing.begin() - lastRunEnd > tripHours) {
                    planned.add(start);
                }
            }
            lastRunEnd = firing.ran() ? firing.end() : lastRunEnd;
        }
        // A boiler that is at load from its first minute has lost the records of its start, unless it always is.
        long instant = planned.stream().filter(start -> start.hours() == 0).count();
        if (tripHours > 0 && (instant < StartProfile.ENOUGH_STARTS || 2 * instant < planned.size())) {
            planned.removeIf(start -> start.hours() == 0);
        }
        return planned.size() < StartProfile.ENOUGH_STARTS && all.size() >= HABIT ? all : planned;
    }
}
