package cems.model.internal.milp;

import cems.model.internal.instance.Plan;
import cems.model.internal.lp.LinearModel;
import java.util.Map;

/** A case as a MILP. */
public interface Formulation {
    LinearModel model();

    /** The decisions that a solution of the model stands for. */
    Plan plan(double[] solution);

    /** A plan as values of the integer columns, for HiGHS to start from. It may be empty. */
    Map<Integer, Double> start(Plan plan);

    /** Adds constraints that were left out and that this solution violates, and says whether there were any. */
    default boolean separate(double[] solution) {
        return false;
    }
}
