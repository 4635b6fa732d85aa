package cems.calibrate.internal.estimate;

import cems.calibrate.Parameter;
import cems.calibrate.internal.hours.Firing;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.Sample;
import java.util.ArrayList;
import java.util.List;

/**
 * Minimum down and up time: nearly the shortest planned stop and run. Trips are shorter than any plan allows, and a
 * unit that seldom stops shows only its outages, so neither sets the value.
 */
final class UpAndDownTimes implements Estimator {
    private static final double SHORTEST_SHARE = 0.05;
    private static final int ENOUGH = 5;

    /** Brief stops and runs that make up more than this share of all are the unit's habit, not trips. */
    private static final double MOST_TRIPS = 0.35;

    @Override
    public void fit(Timeline timeline, Draft draft) {
        List<Firing> firings = timeline.firings();
        List<Cycle> cycles = cycles(firings);
        int tripHours = draft.technology().tripHours();
        List<Cycle> planned = cycles.stream()
                .filter(cycle -> !(cycle.hoursOff <= tripHours || cycle.hoursOn <= tripHours))
                .toList();
        if (cycles.size() >= 4 * ENOUGH && planned.size() < (1 - MOST_TRIPS) * cycles.size()) {
            planned = cycles;
        }
        int warmUp = StartProfile.warmUpHours(PlannedStarts.of(timeline, draft), draft);
        set(Parameter.MIN_DOWN, Sample.of(planned, Cycle::hoursOff), warmUp, draft);
        set(Parameter.MIN_UP, Sample.of(planned, Cycle::hoursOn), 0, draft);
    }

    @Override
    public void complete(Draft draft, Peers peers) {
        borrow(Parameter.MIN_DOWN, draft.technology().minDownHours(), draft, peers);
        borrow(Parameter.MIN_UP, draft.technology().minUpHours(), draft, peers);
    }

    /** A run, and the stop that follows it up to the next run. Either is NaN where a hole hides its length. */
    record Cycle(double hoursOn, double hoursOff) {}

    /** A failed start does not end a stop. */
    static List<Cycle> cycles(List<Firing> firings) {
        List<Cycle> cycles = new ArrayList<>();
        for (int i = 0; i < firings.size(); i++) {
            Firing run = firings.get(i);
            if (run.ran() && run.endSeen()) {
                double hoursOff = Double.NaN;
                for (int next = i + 1;
                        next < firings.size() && firings.get(next).hoursOff().isPresent();
                        next++) {
                    if (firings.get(next).ran()) {
                        hoursOff = firings.get(next).begin() - run.end();
                        break;
                    }
                }
                cycles.add(
                        new Cycle(run.beginSeen() ? run.lastRunning() - run.firstRunning() + 1 : Double.NaN, hoursOff));
            }
        }
        return cycles;
    }

    private static void set(Parameter minimum, Sample hours, int extraHours, Draft draft) {
        double shortest = hours.floor(SHORTEST_SHARE);
        if (hours.size() >= ENOUGH && shortest <= draft.technology().longestMinimumHours()) {
            draft.fitted(minimum, shortest + extraHours, hours.size());
        } else {
            draft.defer(minimum, shortest + extraHours, hours.size());
        }
    }

    /** The value is never longer than what the unit itself was seen to do. */
    private static void borrow(Parameter minimum, int usualHours, Draft draft, Peers peers) {
        if (!draft.owns(minimum)) {
            Peers.Loan loan = peers.lend(draft, minimum, peer -> peer.value(minimum), usualHours);
            double seen = draft.value(minimum);
            draft.settle(minimum, seen < loan.value() ? seen : Math.rint(loan.value()), loan.source());
        }
    }
}
