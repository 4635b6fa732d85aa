package cems.model.internal.literal;

import cems.model.InitialState;
import cems.model.Unit;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Name;
import cems.model.internal.lp.Var;
import cems.model.internal.thermal.UnitPlan;

/** One generator's variables under the paper's names, each reaching back before the first hour as a constant. */
final class PaperUnit {
    final Unit unit;

    /** T. */
    final int steps;

    private final Var[] committed;
    private final Var[] off;
    private final Var[][] starting;
    private final Var[] above;

    PaperUnit(LinearModel model, Unit unit, int hours) {
        this.unit = unit;
        steps = unit.startupProfileMw().size();
        committed = new Var[hours];
        off = new Var[hours];
        starting = new Var[hours][Math.max(1, steps)];
        above = new Var[hours];
        for (int t = 0; t < hours; t++) {
            committed[t] = model.binary(name("z", t));
            off[t] = model.binary(name("o", t));
            for (int n = 1; n <= starting[t].length; n++) {
                starting[t][n - 1] = model.binary(name("w" + n, t));
            }
            above[t] = model.continuous(name("q_above", t), 0, Double.POSITIVE_INFINITY);
        }
    }

    Name name(String family, int t) {
        return new Name(family, unit.id(), t);
    }

    /** Whether the hour before t is known, as it is not before a free unit's first. */
    boolean hasHourBefore(int t) {
        return t > 0 || !(unit.initialState() instanceof InitialState.Free);
    }

    Var z(int t) {
        return t >= 0 ? committed[t] : Var.of(unit.initialState() instanceof InitialState.On on && -t <= on.hours());
    }

    Var o(int t) {
        return t >= 0 ? off[t] : Var.of(unit.initialState() instanceof InitialState.Off was && -t <= was.hours());
    }

    /** Step n, from 1. Where T is 0, step 1 marks the first committed hour, and is no state of its own. */
    Var w(int t, int n) {
        return t >= 0
                ? starting[t][n - 1]
                : Var.of(unit.initialState() instanceof InitialState.Starting was && was.hours() == n);
    }

    /** q'. */
    Var above(int t) {
        if (t >= 0) {
            return above[t];
        }
        return unit.initialState() instanceof InitialState.On on
                ? Var.of(on.mw().orElseThrow() - unit.minMw())
                : Var.ZERO;
    }

    /** Whether q' is known in the hour before t. */
    boolean hasOutputBefore(int t) {
        return t > 0
                || (hasHourBefore(0)
                        && !(unit.initialState() instanceof InitialState.On on
                                && on.mw().isEmpty()));
    }

    UnitPlan plan(double[] solution) {
        int hours = committed.length;
        boolean[] on = new boolean[hours + steps];
        double[] mw = new double[hours];
        for (int t = 0; t < hours; t++) {
            on[t] = z(t).in(solution) > 0.5;
            mw[t] = on[t] ? Math.max(0, above(t).in(solution)) : 0;
        }
        for (int t = hours; t < on.length; t++) {
            on[t] = on[t - 1] || w(hours - 1, steps - (t - hours)).in(solution) > 0.5;
        }
        return new UnitPlan(on, mw);
    }
}
