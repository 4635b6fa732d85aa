package cems.model.internal.decompose;

import java.util.List;

/** A bundle method under way, as a dive sees it. */
public interface Bundle {
    List<UnitPool> units();

    /** The bound at the stability centre. With pins it holds only for plans that keep them. */
    double value();

    /** Whether the last round predicted no larger an increase than this. */
    boolean hasConverged(double increase);

    /** Tries the master's multipliers: a serious step if the bound rises, and a null step if not. */
    void round();

    /** Gives the latest columns their weights, and finds the multipliers to try next. */
    void solveMaster();

    /** Works a pool's term of the bound out afresh, as is needed after pinning it. */
    void revalue(ColumnPool pool);
}
