package cems.study.internal.sweep;

import cems.model.Case;
import cems.study.internal.page.Figures;
import java.util.stream.IntStream;

/**
 * The hours of a sweep for which no record shows how the fleet behaves. A bid acts in just such hours.
 *
 * @param lowestMw the least demand that the fleet has met
 * @param hoursBelow in how many hours demand, less all curtailable output, is lower still
 */
public record LowDemand(double lowestMw, int hoursBelow) {
    /** A case's files round demand and wind apart. */
    private static final double ROUNDING_MW = 0.01;

    /** Counts them. */
    public static LowDemand of(Case swept, double lowestMw) {
        return new LowDemand(lowestMw, (int) IntStream.range(0, swept.hours())
                .filter(hour -> netDemandMw(swept, hour) < lowestMw - ROUNDING_MW)
                .count());
    }

    private static double netDemandMw(Case swept, int hour) {
        return swept.demandMw(hour)
                - swept.renewables().stream()
                        .mapToDouble(source -> source.availableMw(hour))
                        .sum();
    }

    LowDemand plus(LowDemand other) {
        return new LowDemand(lowestMw, hoursBelow + other.hoursBelow);
    }

    String inWords(int hours) {
        return "Demand less curtailable output lies below " + Figures.whole(lowestMw)
                + " MW, the least demand that the fleet has met, in "
                + (hoursBelow == 0 ? "none" : Figures.whole(hoursBelow)) + " of the " + Figures.count(hours, "hour")
                + "."
                + (hoursBelow > 0 ? " No record shows how it behaves there." : "");
    }
}
