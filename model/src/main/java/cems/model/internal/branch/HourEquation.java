package cems.model.internal.branch;

import cems.model.internal.branch.BoundedSlacks.Variable;
import cems.model.internal.branch.Node.Weighted;
import cems.model.internal.instance.EnergyLimited;
import cems.model.internal.instance.Instance;
import cems.model.internal.thermal.ThermalUnit;
import java.util.ArrayList;
import java.util.List;

/**
 * One hour's balance, or its balance and reserve together, written for rounding. Each output is measured from the bound
 * that it lies nearer to at a node, so that fixed amounts + rise - fall = need.
 */
final class HourEquation {
    /** A plant's output or a slack, as a rise above its least or a fall below its most. One that does not vary is a constant. */
    record Term(double anchorMw, boolean fromAbove, boolean varies) {}

    final int hour;
    final int plants;
    /** 1 if this is capacity, whose surplus is no variable of any subproblem and is substituted out, and 0 if not. */
    final int freeSurplus;

    final double[] minMw;
    /** What a committed unit stands for. */
    final double[] onMw;
    /** The same in its first hour after a start. */
    final double[] firstMw;

    final boolean[] fromAbove;
    /** The plants, and then the hour's slacks. */
    final List<Term> terms = new ArrayList<>();

    /** What the units' fixed amounts, the rises and the falls come to. */
    double need;

    /** The rises at the node, together. */
    double riseMw;

    /** Likewise the falls. */
    double fallMw;

    HourEquation(Instance instance, BoundedSlacks slacks, Node node, int hour, boolean ofCapacity) {
        this.hour = hour;
        plants = instance.plants.size();
        freeSurplus = ofCapacity ? 1 : 0;
        minMw = new double[instance.units()];
        onMw = new double[instance.units()];
        firstMw = new double[instance.units()];
        fromAbove = new boolean[instance.units()];
        int energy = instance.products.energy(hour);
        need = instance.coupling.get(energy).need() + (ofCapacity ? instance.problem.reserveMw(hour) : 0);
        double fixedMw = 0;
        for (int g = 0; g < instance.units(); g++) {
            fixedMw += addUnit(g, instance.unit(g), node.columns().get(g), energy, node.multipliers()[energy]);
        }
        for (int p = 0; p < plants; p++) {
            EnergyLimited plant = instance.plants.get(p);
            double mw = node.columns().get(instance.units() + p).stream()
                    .mapToDouble(each -> each.weight() * each.column().supply()[energy])
                    .sum();
            add(mw, plant.leastMw(hour), plant.mostMw(hour), true);
            need -= ofCapacity && instance.problem.reserveMw(hour) > 0 ? plant.mostReserveMw() : 0;
        }
        for (Variable slack : slacks.variables.get(hour)) {
            add(node.slackMw()[slack.index()], slack.least(), slack.most(), slack.ofEnergy() || ofCapacity);
        }
        if (ofCapacity) {
            fallMw = fixedMw + riseMw - need;
        }
    }

    /** The need less the amounts of the complemented units. */
    double openNeed(boolean[] complemented) {
        double open = need;
        for (int g = 0; g < onMw.length; g++) {
            open -= complemented[g] ? onMw[g] : 0;
        }
        return open;
    }

    /** The fixed amount that a unit's column stands for. */
    double amountMw(int g, ThermalUnit unit, Weighted each, int energy) {
        boolean[] on = each.column().on();
        if (!on[hour]) {
            return each.column().supply()[energy];
        }
        return unit.limits.wasOn(on, hour) ? onMw[g] : firstMw[g];
    }

    /** Returns the unit's mean fixed amount. */
    private double addUnit(int g, ThermalUnit unit, List<Weighted> columns, int energy, double price) {
        double headroom = unit.limits.headroom(hour);
        double share = 0;
        double aboveMw = 0;
        minMw[g] = unit.unit.minMw();
        for (Weighted each : columns) {
            if (each.column().on()[hour]) {
                share += each.weight();
                aboveMw += each.weight() * (each.column().supply()[energy] - minMw[g]);
            }
        }
        fromAbove[g] = freeSurplus > 0
                || (share > 0
                        ? aboveMw > share * headroom / 2
                        : unit.costs.running(hour, headroom) - unit.costs.running(hour, 0) < price * headroom);
        onMw[g] = minMw[g] + (fromAbove[g] ? headroom : 0);
        firstMw[g] = minMw[g] + (fromAbove[g] ? Math.max(0, Math.min(headroom, unit.limits.firstCap)) : 0);
        double fixedMw = 0;
        for (Weighted each : columns) {
            double amount = amountMw(g, unit, each, energy);
            double beyond = each.weight() * (each.column().supply()[energy] - amount);
            fixedMw += each.weight() * amount;
            riseMw += Math.max(0, beyond);
            fallMw += Math.max(0, -beyond);
        }
        return fixedMw;
    }

    private void add(double mw, double least, double most, boolean belongs) {
        boolean above = mw > (least + most) / 2;
        if (!belongs || (above && freeSurplus > 0)) {
            terms.add(new Term(0, above, false));
            need -= belongs ? most : 0;
            return;
        }
        terms.add(new Term(above ? most : least, above, true));
        need -= above ? most : least;
        riseMw += above ? 0 : mw - least;
        fallMw += above ? most - mw : 0;
    }
}
