package cems.model.internal.thermal;

import cems.model.InitialState;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Var;
import cems.model.internal.milp.Freedom;
import java.util.function.BiConsumer;

/**
 * One unit's variables in the three-binary form of Morales-España, Latorre and Ramos (2013). A start is indexed by its
 * first committed hour, so the start-up hours before it need no variables of their own.
 */
public final class UnitVariables {
    final UnitLimits limits;
    final UnitCosts costs;
    final int bus;

    /** z. */
    final Var[] on;

    /** 1 in the first committed hour after a start. */
    final Var[] start;

    /** 1 in the first off hour. */
    final Var[] stop;

    /** q', by hour and segment of the fuel curve. */
    final Var[][] output;

    final Var[] reserve;

    private final LinearModel model;

    UnitVariables(LinearModel model, ThermalUnit unit, Freedom freedom) {
        int g = unit.index;
        this.model = model;
        limits = unit.limits;
        costs = unit.costs;
        bus = unit.bus();
        on = new Var[limits.span];
        start = new Var[limits.span];
        stop = new Var[limits.span];
        output = new Var[limits.hours][costs.segments()];
        reserve = new Var[limits.hours];
        for (int t = 0; t < limits.span; t++) {
            on[t] = freedom.commitment(g, t)
                    ? freeCommitment(t)
                    : Var.of(freedom.plan().units().get(g).on()[t]);
            transitions(t);
        }
        for (int t = 0; t < limits.hours; t++) {
            for (int k = 0; k < costs.segments(); k++) {
                output[t][k] = on[t].isZero() || freedom.output(g, t)
                        ? freeOutput(t, k)
                        : Var.of(
                                costs.inSegment(k, freedom.plan().units().get(g).aboveMinMw()[t]));
            }
            reserve[t] = unit.problem.reserveMw(t) > 0 && !on[t].isZero() ? reserve(g, t, freedom) : Var.ZERO;
        }
    }

    Name name(String family, int t) {
        return new Name(family, costs.unit.id(), t);
    }

    /** Whether the unit is on before hour t. A free unit is then as it is in the first hour. */
    Var before(int t) {
        return t > 0 ? on[t - 1] : limits.isFree() ? on[0] : Var.of(limits.initial instanceof InitialState.On);
    }

    /** The stop at t where it is subject to ramps and limits, which a trip and the horizon's end are not. */
    Var orderlyStop(int t) {
        return limits.isOrderlyStop(t) ? stop[t] : Var.ZERO;
    }

    /** Whether anything that a rule on this hour's output could hold is free. */
    boolean isFixed(int t) {
        return on[t].isZero()
                || (output[t][0].isConstant()
                        && reserve[t].isConstant()
                        && on[t].isConstant()
                        && start[t].isConstant()
                        && orderlyStop(t + 1).isConstant());
    }

    /** Gives each binary its value under these commitments. */
    public void start(boolean[] committed, BiConsumer<Var, Boolean> values) {
        for (int t = 0; t < committed.length; t++) {
            values.accept(on[t], committed[t]);
            values.accept(start[t], committed[t] && !limits.wasOn(committed, t));
            values.accept(stop[t], !committed[t] && limits.wasOn(committed, t));
        }
    }

    /** The plan that a solution stands for. */
    public UnitPlan plan(double[] solution) {
        boolean[] committed = new boolean[limits.span];
        double[] above = new double[limits.hours];
        for (int t = 0; t < limits.span; t++) {
            committed[t] = on[t].in(solution) > 0.5;
            for (int k = 0; committed[t] && t < limits.hours && k < output[t].length; k++) {
                above[t] += Math.max(0, output[t][k].in(solution));
            }
        }
        return new UnitPlan(committed, above);
    }

    private Var freeCommitment(int t) {
        if (limits.mustBeOn(t)) {
            return Var.ONE;
        }
        boolean mayBeOn = !limits.outage(t)
                && (limits.mayStart(t)
                        || (t == 0 && limits.isFree())
                        || !before(t).isZero());
        return mayBeOn ? model.binary(name("on", t)) : Var.ZERO;
    }

    private void transitions(int t) {
        Var before = before(t);
        boolean mayChange = t > 0 || !limits.isFree();
        boolean mayStart = mayChange && limits.mayStart(t) && !on[t].isZero() && !before.equals(Var.ONE);
        boolean mayStop = mayChange && t < limits.hours && !before.isZero() && !on[t].equals(Var.ONE);
        boolean known = before.isConstant() && on[t].isConstant();
        start[t] = mayStart && !known ? model.binary(name("start", t)) : Var.of(mayStart);
        stop[t] = mayStop && !known ? model.binary(name("stop", t)) : Var.of(mayStop);
    }

    private Var freeOutput(int t, int k) {
        double width = on[t].isZero() ? 0 : costs.inSegment(k, limits.headroom(t));
        return width == 0
                ? Var.ZERO
                : model.continuous(name(k == 0 ? "above_min" : "above_min" + (k + 1), t), 0, width);
    }

    private Var reserve(int g, int t, Freedom freedom) {
        boolean free = freedom.output(g, t)
                || (t > 0 && freedom.output(g, t - 1))
                || !orderlyStop(t + 1).isConstant();
        return free
                ? model.continuous(name("reserve", t), 0, limits.headroom(t))
                : Var.of(limits.spareMw(freedom.plan().units().get(g), t));
    }
}
