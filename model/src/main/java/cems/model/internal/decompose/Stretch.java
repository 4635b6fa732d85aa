package cems.model.internal.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Hours in a row in which a unit's convex combination is partly on, and the column to which they would be rounded.
 *
 * @param urgency higher for what should be rounded sooner: large units, long stretches and clear choices
 */
record Stretch(UnitPool unit, int from, int to, PlanColumn rounded, double urgency) {
    /** A share this close to 0 or 1 is whole. Even a hundredth of a large unit is dear to leave unserved. */
    private static final double WHOLE = 1e-4;

    /**
     * A unit's stretches.
     *
     * @param bias how many times over the weight of being on counts
     * @param chance factors near 1 that vary the choices from one dive to the next
     */
    static List<Stretch> of(UnitPool unit, double bias, DoubleSupplier chance) {
        List<Stretch> stretches = new ArrayList<>();
        double[] share = unit.onShare();
        int from = 0;
        for (int t = 0; t <= share.length; t++) {
            if (t == share.length || share[t] < WHOLE || share[t] > 1 - WHOLE) {
                if (t > from) {
                    stretches.add(round(unit, from, t, bias, chance));
                }
                from = t + 1;
            }
        }
        return stretches;
    }

    private static Stretch round(UnitPool unit, int from, int to, double bias, DoubleSupplier chance) {
        PlanColumn best = unit.heaviest();
        double bestScore = 0;
        double bestWeight = 0;
        for (PlanColumn column : unit.columns) {
            double weight = 0;
            for (PlanColumn other : unit.columns) {
                weight += Arrays.equals(other.on, from, to, column.on, from, to) ? other.weight : 0;
            }
            double hoursOn = 0;
            for (int t = from; t < to; t++) {
                hoursOn += column.on[t] ? 1 : 0;
            }
            double score = weight * Math.pow(bias, hoursOn / (to - from)) * chance.getAsDouble();
            if (column.weight > 0 && score > bestScore) {
                best = column;
                bestScore = score;
                bestWeight = weight;
            }
        }
        return new Stretch(
                unit, from, to, best, unit.maxMw() * Math.sqrt(to - from) * bestWeight * chance.getAsDouble());
    }
}
