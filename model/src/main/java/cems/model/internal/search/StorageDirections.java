package cems.model.internal.search;

import cems.model.internal.highs.Answer;
import cems.model.internal.highs.LiveLp;
import cems.model.internal.instance.EnergyPlan;
import cems.model.internal.milp.TightModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes a dispatch LP to a solution in which no plant charges and discharges at once. At negative prices the LP does
 * both, to burn energy. Each such hour gets one direction, the earliest first, and later hours make up for it.
 */
final class StorageDirections {
    /** A direction that loses less than this share of cost is not worth weighing against the other. */
    private static final double HARMLESS = 2e-6;

    private final TightModel tight;
    private final LiveLp lp;
    private final List<EnergyPlan> given;

    /** With plans given, their directions are taken; without, the cheaper one. */
    StorageDirections(TightModel tight, LiveLp lp, List<EnergyPlan> given) {
        this.tight = tight;
        this.lp = lp;
        this.given = given;
    }

    Answer settle() {
        Answer answer = lp.solve();
        while (answer.values().isPresent()) {
            List<EnergyPlan> plans = tight.plantPlans(answer.values().get());
            List<Both> hours = hoursOfBoth(plans);
            if (hours.isEmpty()) {
                break;
            }
            if (given.isEmpty()) {
                answer = choose(hours.get(0), plans, answer.bound());
            } else {
                hours.forEach(both -> direct(both, charges(given, both)));
                answer = lp.solve();
            }
        }
        return answer;
    }

    private record Both(int plant, int hour) {}

    private static List<Both> hoursOfBoth(List<EnergyPlan> plans) {
        List<Both> hours = new ArrayList<>();
        for (int s = 0; s < plans.size(); s++) {
            for (int t = 0; t < plans.get(s).chargeMw().length; t++) {
                if (plans.get(s).doesBoth(t)) {
                    hours.add(new Both(s, t));
                }
            }
        }
        hours.sort(Comparator.comparingInt(Both::hour));
        return hours;
    }

    private Answer choose(Both both, List<EnergyPlan> plans, double costBefore) {
        boolean charge = charges(plans, both);
        direct(both, charge);
        Answer likely = lp.solve();
        if (cost(likely) <= costBefore + HARMLESS * Math.abs(costBefore)) {
            return likely;
        }
        direct(both, !charge);
        Answer other = lp.solve();
        if (cost(other) < cost(likely)) {
            return other;
        }
        direct(both, charge);
        return likely;
    }

    private static double cost(Answer answer) {
        return answer.values().isPresent() ? answer.bound() : Double.POSITIVE_INFINITY;
    }

    private static boolean charges(List<EnergyPlan> plans, Both both) {
        return plans.get(both.plant()).charges(both.hour());
    }

    private void direct(Both both, boolean charge) {
        lp.fix(tight.charging(both.plant(), both.hour()), charge ? 1 : 0);
    }
}
