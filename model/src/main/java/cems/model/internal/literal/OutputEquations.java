package cems.model.internal.literal;

import cems.model.Unit;
import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;
import cems.model.internal.lp.Var;

/** A generator's output: equations 2 to 4, 13 and 14. */
final class OutputEquations {
    private OutputEquations() {}

    /** Adds one hour's equations, and returns q. */
    static Var add(LinearModel model, PaperUnit g, int t) {
        Unit unit = g.unit;
        Var q = model.continuous(g.name("q", t), 0, Double.POSITIVE_INFINITY);
        Var below = model.continuous(g.name("q_below", t), 0, Double.POSITIVE_INFINITY);
        model.equal(g.name("eq2", t), Sum.of(below, g.above(t)).add(-1, q), 0);

        Sum pinned = new Sum().add(unit.minMw(), g.z(t));
        for (int n = 1; n <= g.steps; n++) {
            pinned.add(unit.startupProfileMw().get(n - 1), g.w(t, n));
        }
        model.equal(g.name("eq3", t), pinned.add(-1, below), 0);
        model.atMost(g.name("eq4", t), Sum.of(g.above(t)).add(-(unit.maxMw() - unit.minMw()), g.z(t)), 0);

        if (g.hasOutputBefore(t)) {
            Sum change = Sum.of(g.above(t)).add(-1, g.above(t - 1));
            model.atMost(g.name("eq13", t), change, unit.rampUpMwPerHour());
            model.atLeast(g.name("eq14", t), change, -unit.rampDownMwPerHour());
        }
        return q;
    }
}
