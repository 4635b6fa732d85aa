package cems.model.internal.instance;

import cems.model.Case;
import java.util.stream.IntStream;

/** Tells a reserve that is to be held from one that the cheapest schedule goes short of whenever it is dear. */
public final class ReservePrice {
    /** A shortfall is cheap below so many times the median unit's cost of a MWh. */
    private static final double CHEAP = 2;

    private ReservePrice() {}

    /** Whether a shortfall is priced as something to avoid. */
    public static boolean isFirm(Case problem) {
        double[] perMwh = IntStream.range(0, problem.units().size())
                .filter(unit -> problem.units().get(unit).maxMw() > 0)
                .mapToDouble(unit ->
                        problem.runningCost(unit, 0, problem.units().get(unit).maxMw())
                                / problem.units().get(unit).maxMw())
                .sorted()
                .toArray();
        return perMwh.length == 0 || problem.reserveShortfallPricePerMwh() >= CHEAP * perMwh[(perMwh.length - 1) / 2];
    }
}
