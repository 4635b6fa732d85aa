package cems.model.internal.literal;

import cems.model.InitialState;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;

/** The order of a generator's states: equations 5 to 8 and 15, and minimum up time. */
final class StateEquations {
    private StateEquations() {}

    static void add(LinearModel model, PaperUnit g, int hours) {
        for (int t = 0; t < hours; t++) {
            Sum states = Sum.of(g.z(t), g.o(t));
            for (int n = 1; n <= g.steps; n++) {
                states.add(1, g.w(t, n));
            }
            model.equal(g.name("eq5", t), states, 1);
            // As printed, (6) has w[t, n - 1] on the right, and no start of two hours could ever happen.
            for (int n = 2; n <= g.steps; n++) {
                model.equal(g.name("eq6_" + n, t), Sum.of(g.w(t, n)).add(-1, g.w(t - 1, n - 1)), 0);
            }
            if (g.hasHourBefore(t)) {
                transitions(model, g, t);
                minimumTimes(model, g, t, hours);
            }
        }
        initialTimes(model, g, hours);
    }

    private static void transitions(LinearModel model, PaperUnit g, int t) {
        Var ready = g.steps > 0 ? g.w(t - 1, g.steps) : g.w(t, 1);
        model.atMost(g.name("eq7", t), Sum.of(g.z(t)).add(-1, g.z(t - 1)).add(-1, ready), 0);
        model.atMost(g.name("eq8", t), Sum.of(g.o(t)).add(-1, g.o(t - 1)).add(-1, g.z(t - 1)), 0);
        // The paper lacks this one. Without it a running unit could jump into a start-up, and evade (15).
        model.atMost(g.name("start_from_off", t), Sum.of(g.w(t, 1)).add(-1, g.o(t - 1)), 0);
    }

    private static void minimumTimes(LinearModel model, PaperUnit g, int t, int hours) {
        for (int tau = 1; tau <= Math.min(hours - 1 - t, g.unit.minDownHours() - 1); tau++) {
            model.atLeast(
                    g.name("eq15_" + tau, t), Sum.of(g.o(t + tau), g.o(t - 1)).add(-1, g.o(t)), 0);
        }
        for (int tau = 1; tau <= Math.min(hours - 1 - t, g.unit.minUpHours() - 1); tau++) {
            model.atLeast(
                    g.name("min_up_" + tau, t), Sum.of(g.z(t + tau), g.z(t - 1)).add(-1, g.z(t)), 0);
        }
    }

    /** The same minimum times, for a start or stop before the first hour. */
    private static void initialTimes(LinearModel model, PaperUnit g, int hours) {
        for (int t = 0; t < hours; t++) {
            if (g.unit.initialState() instanceof InitialState.On on && t < g.unit.minUpHours() - on.hours()) {
                model.equal(g.name("initial_up", t), Sum.of(g.z(t)), 1);
            }
            if (g.unit.initialState() instanceof InitialState.Off off
                    && !off.mayStart()
                    && t < g.unit.minDownHours() - off.hours()) {
                model.equal(g.name("initial_down", t), Sum.of(g.o(t)), 1);
            }
        }
    }
}
