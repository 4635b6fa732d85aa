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

    /** The part of a lack that is not explained by too little capacity in its hour. */
    public static double avoidableMw(Case problem, int hour, double lackMw) {
        if (lackMw <= NOISE_MW) {
            return 0;
        }
        double rest =
                lackMw - Math.max(0, problem.demandMw(hour) + problem.reserveMw(hour) - capacityMw(problem, hour));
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
