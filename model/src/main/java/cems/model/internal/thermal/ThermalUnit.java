package cems.model.internal.thermal;

import cems.model.Case;
import cems.model.Emissions;
import cems.model.Schedule;
import cems.model.Unit;
import cems.model.UnitState;
import cems.model.internal.coupling.CouplingRows;
import cems.model.internal.coupling.Products;
import cems.model.internal.instance.Resource;
import cems.model.internal.instance.Wording;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import cems.model.internal.network.RadialLimit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A thermal unit as a resource. */
public final class ThermalUnit implements Resource {
    public final Unit unit;
    public final UnitLimits limits;
    public final UnitCosts costs;
    /** The limits of lines that only this unit can fill. Its subproblem pays for their overflow. */
    public final List<RadialLimit> radial;

    final Case problem;
    final Products products;
    final int index;
    private final int bus;

    public ThermalUnit(Case problem, int index, Products products, List<RadialLimit> radial) {
        this.radial = radial;
        this.problem = problem;
        this.index = index;
        this.products = products;
        bus = problem.bus(problem.units().get(index).bus());
        unit = problem.units().get(index);
        limits = new UnitLimits(problem, index);
        costs = new UnitCosts(problem, index);
    }

    /** Adds its variables and rules to a MILP, and puts what it supplies into the coupling rows. */
    public UnitVariables addRows(LinearModel model, Freedom freedom, CouplingRows coupling) {
        UnitVariables variables = new UnitVariables(model, this, freedom);
        if (!Arrays.stream(variables.on).allMatch(Var::isConstant)) {
            TransitionRows.add(model, variables);
            MinimumTimeRows.add(model, variables);
        }
        OutputLimitRows.add(model, variables);
        RampRows.add(model, variables);
        StartRows.add(model, variables, coupling);
        RunningRows.add(model, variables, coupling);
        return variables;
    }

    @Override
    public UnitSubproblem subproblem() {
        return new UnitSubproblem(this);
    }

    /** Adds what a plan supplies of each product, and returns its cost. */
    public double supply(UnitPlan plan, double[] supplied) {
        boolean[] on = plan.on();
        double total = 0;
        double fuel = 0;
        int stop = -1;
        for (int t = 0; t < limits.span; t++) {
            if (on[t] != limits.wasOn(on, t)) {
                total += on[t]
                        ? start(t, limits.hoursOff(t, stop), supplied)
                        : limits.isOrderlyStop(t) ? unit.shutdownCost() : 0;
                stop = t;
            }
            if (on[t] && t < limits.hours) {
                double above = plan.aboveMinMw()[t];
                total += costs.running(t, above);
                fuel += products.capped.isEmpty() ? 0 : costs.fuel(above);
                supplied[products.energy(t)] += costs.minMw + above;
                if (products.hasReserve) {
                    supplied[products.reserve(t)] += limits.spareMw(plan, t);
                }
            }
        }
        emit(unit.emissionsPerMmbtu(), fuel, supplied);
        return total;
    }

    /** The same for a column of the relaxation, whose cost holds the overflow of its {@link #radial} lines. */
    public double column(UnitPlan plan, double[] supplied) {
        double cost = supply(plan, supplied);
        for (int t = 0; t < limits.hours && !radial.isEmpty(); t++) {
            cost += plan.on()[t] ? overflowCost(t, plan.aboveMinMw()[t]) : 0;
        }
        return cost;
    }

    private double overflowCost(int t, double aboveMinMw) {
        return radial.stream()
                .mapToDouble(limit -> limit.cost(t, costs.minMw + aboveMinMw))
                .sum();
    }

    private double start(int t, int hoursOff, double[] supplied) {
        int begin = t - limits.startHours;
        for (int hour = Math.max(0, begin); hour < Math.min(t, limits.hours); hour++) {
            supplied[products.energy(hour)] += unit.startupProfileMw().get(hour - begin);
        }
        if (begin < 0) {
            return 0;
        }
        int tier = costs.tier(hoursOff);
        emit(unit.startTiers().get(tier).emissions(), 1, supplied);
        return costs.start(tier, begin);
    }

    private void emit(Emissions emissions, double factor, double[] supplied) {
        for (int i = 0; i < products.capped.size(); i++) {
            supplied[products.emission(i)] -= factor * emissions.of(products.capped.get(i));
        }
    }

    /** Puts a plan into the public schedule, where the unit holds this share of its spare capacity in each hour. */
    public void write(UnitPlan plan, double[] reserveShare, Schedule.Builder schedule) {
        for (int t = 0; t < limits.span; t++) {
            if (plan.on()[t] && !limits.wasOn(plan.on(), t)) {
                int begin = t - limits.startHours;
                for (int hour = Math.max(0, begin); hour < Math.min(t, limits.hours); hour++) {
                    schedule.unit(
                            index,
                            hour,
                            UnitState.STARTING,
                            unit.startupProfileMw().get(hour - begin));
                }
            }
            if (plan.on()[t] && t < limits.hours) {
                schedule.unit(index, t, UnitState.ON, Math.min(unit.maxMw(), unit.minMw() + plan.aboveMinMw()[t]));
                schedule.reserveMw(index, t, limits.spareMw(plan, t) * reserveShare[t]);
            }
        }
    }

    /** Its commitments in a schedule, with the committed hour of a start that the horizon cuts off. */
    public boolean[] commitments(Schedule schedule) {
        boolean[] on = new boolean[limits.span];
        int starting = limits.paidStart() < 0 ? 0 : limits.startHours - limits.paidStart();
        for (int t = 0; t < limits.hours; t++) {
            on[t] = schedule.state(index, t) == UnitState.ON;
            starting = schedule.state(index, t) == UnitState.STARTING ? starting + 1 : 0;
        }
        for (int t = limits.hours; t < limits.span; t++) {
            on[t] = on[t - 1] || (starting > 0 && starting + t - limits.hours >= limits.startHours);
        }
        return on;
    }

    @Override
    public double mostCost() {
        return IntStream.range(0, limits.hours)
                .mapToDouble(t -> Math.max(0, Math.max(costs.running(t, 0), costs.running(t, limits.range)))
                        + costs.start(costs.tiers() - 1, t)
                        + unit.shutdownCost()
                        + overflowCost(t, limits.range))
                .sum();
    }

    @Override
    public Optional<String> obstacle() {
        UnitSubproblem subproblem = subproblem();
        if (IntStream.range(0, limits.span).noneMatch(limits::mustBeOn)
                || Double.isFinite(subproblem.solve(new double[products.size()]))) {
            return Optional.empty();
        }
        int t = subproblem.firstImpossibleHour();
        String why;
        if (limits.outage(t)
                || (t == limits.paidStart() && !limits.mayStart(t))
                || limits.paidStart() >= limits.hours) {
            why = "its start-up is under way, but runs into an outage";
        } else if (limits.initialOutput - (t + 1) * limits.rampDown > limits.headroom(t)) {
            why = "it cannot ramp down from its initial output to its limit of "
                    + Wording.amount(problem.maxMw(index, t)) + " MW in time";
        } else {
            why = "it must run then, but its minimum down time and start-up do not let it be on so soon";
        }
        return Optional.of("Unit " + unit.id() + " cannot keep its own rules in " + Wording.hour(problem, t) + ": "
                + why + ". Change its initial state, its limits or its must-run hours.");
    }

    @Override
    public int bus() {
        return bus;
    }
}
