package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Hydro;
import cems.model.Schedule;
import cems.model.Storage;
import java.util.stream.IntStream;

/** How short an hour is of energy and reserve, and how much of that no schedule could avoid. */
public final class Scarcity {
    /** Less is a solver's tolerance. */
    public static final double NOISE_MW = 1e-3;

    private Scarcity() {}

    /** Unserved demand and the reserve shortfall together. */
    public static double lackMw(Schedule schedule, int hour) {
        return schedule.unservedMw(hour) + schedule.reserveShortfallMw(hour);
    }

    /**
     * The part of what an hour of a schedule lacks that too little capacity does not explain.
     *
     * @param from the case's hour at which the schedule begins
     * @param withReserve whether reserve counts too
     */
    public static double avoidableMw(Case problem, Schedule schedule, int from, int hour, boolean withReserve) {
        double lackMw = withReserve ? lackMw(schedule, hour - from) : schedule.unservedMw(hour - from);
        if (lackMw <= NOISE_MW) {
            return 0;
        }
        double neededMw = problem.demandMw(hour) + (withReserve ? problem.reserveMw(hour) : 0);
        double rest = lackMw - Math.max(0, neededMw - capacityMw(problem, hour));
        return rest > NOISE_MW ? rest : 0;
    }

    /** All that could be delivered in an hour. */
    public static double capacityMw(Case problem, int hour) {
        return IntStream.range(0, problem.units().size())
                        .mapToDouble(unit -> problem.maxMw(unit, hour))
                        .sum()
                + problem.renewables().stream()
                        .mapToDouble(source -> source.availableMw(hour))
                        .sum()
                + problem.storage().stream().mapToDouble(Storage::dischargeMw).sum()
                + problem.hydro().stream().mapToDouble(Hydro::maxMw).sum();
    }
}
