package cems.model.internal.decompose;

import cems.model.internal.instance.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Chooses the hours at which a {@link Crossover} may change from one plan to another. */
final class Seams {
    private static final int LEAST_HOURS_APART = 6;
    private static final int MOST_HOURS_APART = 16;

    /** Both are multiplied by up to this, by chance, since a slow unit's spell can only change within a long part. */
    private static final int MOST_STRETCH = 3;

    /** Hours in which the two differ by less than this are all equally good. */
    private static final double SLIGHT_MW = 20;

    /** The standard deviation of the logarithm of the noise on that difference, so that each choice is new. */
    private static final double NOISE = 0.7;

    private Seams() {}

    /** Hours in rising order, by preference those in which the plan and the convex combination nearly agree. */
    static List<Integer> choose(List<UnitPool> relaxed, Plan plan, int hours, SplittableRandom random) {
        double[] apartMw = new double[hours];
        for (int g = 0; g < relaxed.size(); g++) {
            double[] share = relaxed.get(g).onShare();
            boolean[] on = plan.units().get(g).on();
            for (int t = 0; t < hours; t++) {
                apartMw[t] += relaxed.get(g).maxMw() * Math.abs(share[t] - (on[t] ? 1 : 0));
            }
        }
        for (int t = 0; t < hours; t++) {
            apartMw[t] = (apartMw[t] + SLIGHT_MW) * Math.exp(NOISE * random.nextGaussian());
        }
        List<Integer> seams = new ArrayList<>();
        int stretch = 1 + random.nextInt(MOST_STRETCH);
        int last = -random.nextInt(stretch * LEAST_HOURS_APART);
        while (last + stretch * MOST_HOURS_APART < hours) {
            last = lowest(apartMw, last + stretch * LEAST_HOURS_APART, last + stretch * MOST_HOURS_APART);
            seams.add(last);
        }
        return seams;
    }

    private static int lowest(double[] values, int from, int to) {
        int best = from;
        for (int t = from; t < to; t++) {
            best = values[t] < values[best] ? t : best;
        }
        return best;
    }
}
