package cems.model.internal.highs;

import cems.model.internal.lp.Var;

/** A model that HiGHS holds. After a change, an LP is solved again from its last basis. */
public interface LiveLp {
    Answer solve();

    /** Fixes a column, in place of any earlier bounds. */
    void fix(Var variable, double value);
}
