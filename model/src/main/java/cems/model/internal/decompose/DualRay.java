package cems.model.internal.decompose;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Multipliers;
import cems.model.internal.coupling.Slack;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Resource;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An infeasibility certificate. If multipliers that have grown very large can be scaled up until the bound passes what
 * any schedule could cost, they are a dual ray, and there is no schedule.
 */
final class DualRay {
    /** A multiplier belongs to the ray when it is at this share of a violation's price or more. */
    private static final double SHARE = 0.05;

    private static final double SCALE = 1e6;

    private DualRay() {}

    static boolean provesInfeasible(Instance instance, ProximalBundle bundle) {
        Multipliers centre = bundle.centre();
        Coupling coupling = centre.coupling;
        // A limit that may be exceeded has no bearing on feasibility. Its price is too far below a violation's to be in
        // the ray.
        double[] ray = new double[coupling.size()];
        Arrays.setAll(
                ray,
                row -> Math.abs(centre.values[row]) > SHARE * coupling.violationPrice ? SCALE * centre.values[row] : 0);
        double size = IntStream.range(0, ray.length)
                .mapToDouble(row -> Math.abs(ray[row])
                        * (1 + 1e-5 * Math.abs(coupling.get(row).need())))
                .sum();
        // The margin keeps a row that is off by rounding alone from counting as proof.
        return size > 0 && bundle.valueAt(new Multipliers(coupling, ray)) > dearestSchedule(instance) + 1e-3 * size;
    }

    private static double dearestSchedule(Instance instance) {
        double cost =
                instance.resources.stream().mapToDouble(Resource::mostCost).sum();
        for (int row = 0; row < instance.coupling.size(); row++) {
            CouplingConstraint constraint = instance.coupling.get(row);
            for (Slack slack :
                    constraint.slacks().subList(1, constraint.slacks().size() - 1)) {
                cost += mostCost(slack);
            }
        }
        return cost
                + instance.coupling.injections().stream()
                        .mapToDouble(injection -> mostCost(injection.slack()))
                        .sum();
    }

    private static double mostCost(Slack slack) {
        return Math.max(slack.price() * slack.least(), slack.price() * slack.most());
    }
}
