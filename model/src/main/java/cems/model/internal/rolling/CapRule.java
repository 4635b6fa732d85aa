package cems.model.internal.rolling;

import cems.model.Case;
import cems.model.Pollutant;
import cems.model.Renewable;
import java.util.Arrays;

/** How much of what is left of a cap one window may use, look-ahead included. */
public enum CapRule {
    /** Its share of the remaining demand that renewables cannot meet. What it leaves unused passes on. */
    FAIR_SHARE,
    /** All of it, for a window that has no schedule within its share. */
    ALL_THAT_IS_LEFT;

    /** Whether the case has a cap to share. */
    public static boolean matters(Case whole) {
        return Arrays.stream(Pollutant.values()).anyMatch(pollutant -> Double.isFinite(whole.emissionCap(pollutant)));
    }

    void apply(Case whole, Handover from, int end, Case.Builder window) {
        for (Pollutant pollutant : Pollutant.values()) {
            double left = whole.emissionCap(pollutant) - from.emitted().of(pollutant);
            if (Double.isFinite(left)) {
                window.emissionCap(pollutant, Math.max(0, left) * share(whole, from.hour(), end));
            }
        }
    }

    private double share(Case whole, int from, int end) {
        double remaining = netDemandMwh(whole, from, whole.hours());
        return this == ALL_THAT_IS_LEFT || remaining == 0 ? 1 : netDemandMwh(whole, from, end) / remaining;
    }

    private static double netDemandMwh(Case whole, int from, int end) {
        double sum = 0;
        for (int hour = from; hour < end; hour++) {
            double net = whole.demandMw(hour);
            for (Renewable source : whole.renewables()) {
                net -= source.availableMw(hour);
            }
            sum += Math.max(0, net);
        }
        return sum;
    }
}
