package cems.model.internal.decompose;

import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Slack;
import cems.model.internal.instance.Instance;
import cems.model.internal.instance.Plan;
import cems.model.internal.thermal.UnitCosts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Estimates what one hour costs above QMIN, cheapest first, as if running units could ramp freely. */
final class HourCostEstimate {
    /** A segment of a unit's fuel curve, or with no unit a slack. */
    private record Step(double price, int unit, double fromMw, double widthMw) {}

    private static final int NO_UNIT = -1;

    private final Instance instance;
    private final int hour;
    private final Step[] steps;
    private final double surplusPrice;
    private final double shortfallPrice;
    private double needMw;
    private double baseCost;

    /** Energy-limited plants do as they do in the plan. */
    HourCostEstimate(Instance instance, int hour, Plan plan) {
        this.instance = instance;
        this.hour = hour;
        CouplingConstraint balance = instance.coupling.get(instance.coupling.balanceRow(0, hour));
        surplusPrice = balance.lowestPrice();
        shortfallPrice = instance.products.hasReserve
                ? instance.coupling
                        .get(instance.coupling.reserveRow(hour))
                        .slacks()
                        .get(1)
                        .price()
                : 0;
        needMw = balance.need()
                + plan.plants().stream()
                        .mapToDouble(plant -> plant.chargeMw()[hour] - plant.dischargeMw()[hour])
                        .sum();
        List<Step> all = new ArrayList<>();
        for (Slack slack : balance.slacks().subList(1, balance.slacks().size())) {
            needMw -= slack.least();
            baseCost += slack.price() * slack.least();
            all.add(new Step(slack.price(), NO_UNIT, 0, slack.most() - slack.least()));
        }
        for (int g = 0; g < instance.units(); g++) {
            UnitCosts costs = instance.unit(g).costs;
            for (int k = 0; k < costs.segments(); k++) {
                double price = costs.fuelPrice(hour) * costs.segmentMmbtuPerMwh(k) + costs.segmentVariableCost(k);
                all.add(new Step(price, g, costs.segmentFrom(k), costs.segmentFrom(k + 1) - costs.segmentFrom(k)));
            }
        }
        steps = all.stream().sorted(Comparator.comparingDouble(Step::price)).toArray(Step[]::new);
    }

    /** The cost when the units must supply {@code leastMw} together, and each has its room above that. */
    double cost(double leastMw, double[] roomMw) {
        double open = needMw - leastMw;
        double cost = baseCost + (open < 0 ? surplusPrice * open : 0);
        double raised = 0;
        for (int i = 0; i < steps.length && open > 0; i++) {
            Step step = steps[i];
            double mw = step.widthMw() < open ? step.widthMw() : open;
            if (step.unit() != NO_UNIT) {
                double room = roomMw[step.unit()] - step.fromMw();
                mw = room < mw ? (room > 0 ? room : 0) : mw;
                raised += mw;
            }
            cost += step.price() * mw;
            open -= mw;
        }
        return instance.products.hasReserve ? cost + reserveCost(roomMw, raised) : cost;
    }

    private double reserveCost(double[] roomMw, double raisedMw) {
        double missing = instance.problem.reserveMw(hour) + raisedMw;
        for (double room : roomMw) {
            missing -= room;
        }
        return shortfallPrice * Math.max(0, missing);
    }
}
