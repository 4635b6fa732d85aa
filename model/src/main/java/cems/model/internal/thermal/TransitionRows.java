package cems.model.internal.thermal;

import cems.model.internal.lp.LinearModel;
import cems.model.internal.lp.Sum;

/** Equations 5 to 8: a unit becomes committed only by a start, and ceases to be only by a stop. */
final class TransitionRows {
    private TransitionRows() {}

    static void add(LinearModel model, UnitVariables unit) {
        for (int t = 0; t < unit.limits.span; t++) {
            Sum change = Sum.of(unit.on[t])
                    .add(-1, unit.before(t))
                    .add(-1, unit.start[t])
                    .add(1, unit.stop[t]);
            model.equal(unit.name("transition", t), change, 0);
        }
    }
}
