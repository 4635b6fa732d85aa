package cems.calibrate.internal.behaviour;

import cems.model.StartTier;
import cems.model.Unit;
import java.util.Arrays;

/**
 * Finds the troughs of price that are worth stopping for: spells, no shorter than a unit's down time and no closer than
 * its up time, in which staying on would lose more than the next start costs. Its arrays are used again and again,
 * since new ones would cost more than the sums.
 */
final class Troughs {
    /** A loss or gain in one hour that outweighs any start, for an outage or an hour that the unit must run. */
    static final double FORCED = 1e9;

    /** To be filled in: what the unit would have earned before each hour, had it been on throughout. */
    final double[] earned;

    final boolean[] on;

    private final double[] saved;
    private final double[] worthOfStop;
    private final int[] stopBefore;
    private final int[] warmStops;

    Troughs(int hours) {
        earned = new double[hours + 1];
        on = new boolean[hours];
        saved = new double[hours + 1];
        worthOfStop = new double[hours + 1];
        stopBefore = new int[hours + 1];
        warmStops = new int[hours + 1];
    }

    /**
     * Fills {@link #on}, and returns the number of starts.
     *
     * @param restart what a hot start that reaches QMIN in each hour costs besides wear, less what its output earns
     * @param wear what a hot start costs besides fuel
     * @param coldExtra what the coldest start costs more
     */
    int choose(Unit unit, float[] restart, double wear, double coldExtra) {
        int hours = on.length;
        int startHours = unit.startupProfileMw().size();
        int shortest = Math.min(hours, unit.minDownHours()) + startHours;
        StartTier coldest = unit.startTiers().get(unit.startTiers().size() - 1);
        long coldFrom = (long) coldest.afterHoursOff() + startHours;
        int upHours = unit.minUpHours();
        int best = 0;
        int head = 0;
        int tail = 0;
        for (int end = 1; end <= hours; end++) {
            saved[end] = saved[end - 1];
            stopBefore[end] = -1;
            int stop = end - shortest;
            if (stop < 0) {
                continue;
            }
            worthOfStop[stop] = saved[Math.max(0, stop - upHours)] + earned[stop];
            best = worthOfStop[stop] >= worthOfStop[best] ? stop : best;
            boolean restarts = end < hours;
            offer(best, end, restarts ? restart[end] + wear + coldExtra : 0);
            if (coldExtra > 0 && restarts) {
                // The stops that a hot start could follow, the best first.
                while (tail > head && worthOfStop[warmStops[tail - 1]] <= worthOfStop[stop]) {
                    tail--;
                }
                warmStops[tail++] = stop;
                head += end - warmStops[head] >= coldFrom ? 1 : 0;
                if (tail > head) {
                    offer(warmStops[head], end, restart[end] + wear);
                }
            }
        }
        return trace(upHours);
    }

    private void offer(int stop, int end, double cost) {
        double saving = worthOfStop[stop] - earned[end] - cost;
        if (saving > saved[end]) {
            saved[end] = saving;
            stopBefore[end] = stop;
        }
    }

    private int trace(int upHours) {
        Arrays.fill(on, true);
        int starts = 0;
        int end = on.length;
        while (end > 0) {
            if (stopBefore[end] < 0) {
                end--;
            } else {
                Arrays.fill(on, stopBefore[end], end, false);
                starts += end < on.length ? 1 : 0;
                end = stopBefore[end] - upHours;
            }
        }
        return starts;
    }
}
