package cems.model.internal.coupling;

import cems.model.Schedule;

/**
 * A variable of a coupling constraint that belongs to no resource with a subproblem: any amount from {@code least} to
 * {@code most} at a price.
 *
 * @param source the renewable's number, for that kind
 */
public record Slack(Kind kind, int source, double price, double least, double most) {
    /** What taking a slack means. */
    public enum Kind {
        /** A negative amount: output not taken. Its price is the bid. */
        CURTAILED,
        UNSERVED,
        /** A negative amount. */
        SPILLED,
        RESERVE_SHORTFALL,
        /** A negative amount: reserve beyond the requirement, or room under a cap. */
        UNUSED,
        /** Breaks the constraint. Searches may do so on their way, at a price that drives them out again. */
        VIOLATION
    }

    /** Puts an amount taken into the public schedule. */
    public void write(int hour, double taken, Schedule.Builder schedule) {
        switch (kind) {
            case CURTAILED -> schedule.curtailedMw(source, hour, Math.abs(taken));
            case UNSERVED -> schedule.unservedMw(hour, taken);
            case SPILLED -> schedule.spilledMw(hour, Math.abs(taken));
            case RESERVE_SHORTFALL -> schedule.reserveShortfallMw(hour, taken);
            case UNUSED, VIOLATION -> {}
        }
    }
}
