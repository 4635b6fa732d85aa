package cems.model.internal.coupling;

import cems.model.Case;
import cems.model.Renewable;
import cems.model.Schedule;

/**
 * A variable of a coupling constraint that belongs to no resource with a subproblem: any amount from {@code least} to
 * {@code most} at a price.
 *
 * @param source the number of the renewable, the bus or the link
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
        /** The flow on a link. */
        LINK,
        /** A negative amount: reserve beyond the requirement, or room under a cap. */
        UNUSED,
        /** Breaks the constraint. Searches may do so on their way, at a price that drives them out again. */
        VIOLATION
    }

    /** Equation 17. */
    public static Slack curtailment(Case problem, int index, int hour) {
        Renewable source = problem.renewables().get(index);
        return new Slack(
                Kind.CURTAILED, index, source.bidPerMwh(), source.minimumMw(hour) - source.availableMw(hour), 0);
    }

    /** Equation 18. */
    public static Slack unserved(Case problem, int bus, int hour) {
        return new Slack(
                Kind.UNSERVED, bus, problem.unservedPricePerMwh(), 0, Math.max(0, problem.demandMw(bus, hour)));
    }

    public static Slack spill(Case problem, int bus, double spillableMw) {
        return new Slack(Kind.SPILLED, bus, -problem.spillPricePerMwh(), -spillableMw, 0);
    }

    /** By bus: the most that its units could ever make. */
    public static double[] spillableMw(Case problem) {
        double[] capacity = new double[problem.buses()];
        problem.units()
                .forEach(unit -> capacity[problem.bus(unit.bus())] +=
                        unit.startupProfileMw().stream().reduce(unit.maxMw(), Math::max));
        return capacity;
    }

    /** The nearest amount that can be taken. */
    public double within(double amount) {
        return Math.max(least, Math.min(amount, most));
    }

    /** Whether any of it can be taken. */
    public boolean isOpen() {
        return Double.isFinite(price) && least < most;
    }

    /** Puts an amount taken into the public schedule. */
    public void write(int hour, double taken, Schedule.Builder schedule) {
        switch (kind) {
            case CURTAILED -> schedule.curtailedMw(source, hour, Math.abs(taken));
            case UNSERVED -> schedule.unservedMw(source, hour, taken);
            case SPILLED -> schedule.spilledMw(source, hour, Math.abs(taken));
            case RESERVE_SHORTFALL -> schedule.reserveShortfallMw(hour, taken);
            case LINK -> schedule.linkMw(source, hour, taken);
            case UNUSED, VIOLATION -> {}
        }
    }
}
