package cems.model.internal.instance;

import cems.model.Schedule;
import cems.model.internal.coupling.CouplingConstraint;
import cems.model.internal.coupling.Slack;
import cems.model.internal.coupling.Supply;
import cems.model.internal.network.Injection;
import cems.model.internal.network.Overflow;
import cems.model.internal.network.Transmission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A plan with every coupling constraint closed in the cheapest way, and what it all costs. */
public final class CostedPlan {
    /** A row that is off by less is off by a solver's tolerance. */
    private static final double TOLERANCE = 1e-4;

    private final Instance instance;
    private final Plan plan;
    private final double[] supplied;
    private final double[][] taken;
    private final double[] violation;
    private final List<Overflow> brokenLimits = new ArrayList<>();
    private boolean spillsTooMuch;
    private double cost;

    public CostedPlan(Instance instance, Plan plan) {
        this.instance = instance;
        this.plan = plan;
        Supply supply = new Supply(instance.coupling);
        double[] own = new double[instance.products.size()];
        for (int g = 0; g < instance.units(); g++) {
            Arrays.fill(own, 0);
            cost += instance.unit(g).supply(plan.units().get(g), own);
            supply.add(instance.unit(g).bus(), 1, own);
        }
        double[] thermal = supply.byRow(instance.coupling);
        priceInjections(supply);
        for (int s = 0; s < instance.plants.size(); s++) {
            Arrays.fill(own, 0);
            cost += instance.plants.get(s).supply(plan.plants().get(s), own);
            supply.add(instance.plants.get(s).bus(), 1, own);
        }
        supply.add(instance.coupling.injections(), plan.injectedMw());
        instance.coupling.transmission.ifPresent(grid -> priceOverflows(grid, supply));
        supplied = supply.byRow(instance.coupling);
        taken = new double[supplied.length][];
        violation = new double[supplied.length];
        for (int row = 0; row < supplied.length; row++) {
            CouplingConstraint constraint = instance.coupling.get(row);
            taken[row] = constraint.clear(constraint.need() - supplied[row], thermal[row]);
            for (int i = 0; i < taken[row].length; i++) {
                take(row, constraint.slacks().get(i), taken[row][i]);
            }
        }
    }

    private void priceInjections(Supply thermal) {
        List<Injection> injections = instance.coupling.injections();
        for (int i = 0; i < injections.size(); i++) {
            Injection each = injections.get(i);
            cost += each.slack().price() * plan.injectedMw()[i];
            spillsTooMuch |= each.slack().kind() == Slack.Kind.SPILLED
                    && -plan.injectedMw()[i] > thermal.injectedMw[each.hour()][each.place()] + TOLERANCE;
        }
    }

    private void priceOverflows(Transmission grid, Supply supply) {
        for (int t = 0; t < instance.hours; t++) {
            for (Overflow overflow : grid.overflows(t, supply.injectedMw[t])) {
                double price = grid.overflowPrice(overflow.constraint());
                if (Double.isFinite(price)) {
                    cost += price * overflow.mw();
                } else if (overflow.mw() > TOLERANCE) {
                    cost += instance.coupling.violationPrice * overflow.mw();
                    brokenLimits.add(overflow);
                }
            }
        }
    }

    private void take(int row, Slack slack, double amount) {
        if (slack.kind() != Slack.Kind.VIOLATION) {
            cost += slack.price() * amount;
        } else if (Math.abs(amount) > TOLERANCE + 1e-10 * Math.abs(supplied[row])) {
            violation[row] += amount;
            cost += slack.price() * amount;
        }
    }

    public Plan plan() {
        return plan;
    }

    /** The objective, and the price of any violation. */
    public double cost() {
        return cost;
    }

    /** How far a coupling row is from holding: positive where supply is short. */
    public double violation(int row) {
        return violation[row];
    }

    /** The flow limits that must hold, and do not. */
    public List<Overflow> brokenLimits() {
        return brokenLimits;
    }

    /** The amount taken from a row's slack. */
    public double taken(int row, int slack) {
        return taken[row][slack];
    }

    public boolean isFeasible() {
        return brokenLimits.isEmpty()
                && !spillsTooMuch
                && Arrays.stream(violation).allMatch(amount -> amount == 0)
                && plan.plants().stream()
                        .noneMatch(plant -> IntStream.range(0, instance.hours).anyMatch(plant::doesBoth));
    }

    /** The full schedule. Reserve beyond the requirement is cut from all units in proportion. */
    public Schedule schedule() {
        Schedule.Builder schedule = Schedule.builder(instance.problem);
        double[] reserveShare = new double[instance.hours];
        for (int row = 0; row < supplied.length; row++) {
            CouplingConstraint constraint = instance.coupling.get(row);
            if (constraint.kind() == CouplingConstraint.Kind.RESERVE && supplied[row] > 0) {
                reserveShare[constraint.hour()] = Math.min(1, constraint.need() / supplied[row]);
            }
            for (int i = 0; i < taken[row].length; i++) {
                constraint.slacks().get(i).write(constraint.hour(), taken[row][i], schedule);
            }
        }
        for (int g = 0; g < instance.units(); g++) {
            instance.unit(g).write(plan.units().get(g), reserveShare, schedule);
        }
        for (int s = 0; s < instance.plants.size(); s++) {
            instance.plants.get(s).write(plan.plants().get(s), reserveShare, schedule);
        }
        List<Injection> injections = instance.coupling.injections();
        for (int i = 0; i < injections.size(); i++) {
            injections.get(i).slack().write(injections.get(i).hour(), plan.injectedMw()[i], schedule);
        }
        return schedule.build();
    }
}
