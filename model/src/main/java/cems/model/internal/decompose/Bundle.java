package cems.model.internal.decompose;

import cems.model.internal.network.FlowConstraint;
import java.util.ArrayList;
import java.util.List;

/**
 * The steps of the proximal bundle method, whatever its master problem. It keeps a stability centre, which is the best
 * multipliers so far, and a pool of columns for each resource.
 */
public abstract class Bundle {
    /** Passes over the pools in one solve of the master problem. */
    protected static final int SWEEPS = 40;

    /** The master need only be solved to this share of the increase that it last predicted. */
    private static final double MASTER_TOLERANCE = 0.1;

    protected final List<UnitPool> units = new ArrayList<>();

    protected final List<PlantPool> plants = new ArrayList<>();

    /** The units' pools, and then the plants'. */
    protected final List<ColumnPool> pools = new ArrayList<>();

    protected double value;
    protected double predictedIncrease = Double.POSITIVE_INFINITY;
    private double gain;

    /** Tries the master's multipliers: a serious step if the bound rises, and a null step if not. */
    public abstract void round();

    /** Gives the latest columns their weights, and finds the multipliers to try next. */
    public abstract void solveMaster();

    /** The stability centre, as this pool's subproblem is to see it. */
    protected abstract double[] pricesAtCentre(ColumnPool pool);

    /** The flow constraints that have multipliers. */
    List<FlowConstraint> flowConstraints() {
        return List.of();
    }

    public final List<UnitPool> units() {
        return units;
    }

    /** The bound at the stability centre. With pins it holds only for plans that keep them. */
    public final double value() {
        return value;
    }

    /** Whether the last round predicted no larger an increase than this. */
    public boolean hasConverged(double increase) {
        return predictedIncrease <= increase;
    }

    /** Whether the last step gained most of what was predicted, so that a longer one may gain far more. */
    public final boolean isSpeedingUp() {
        return gain > predictedIncrease / 2;
    }

    /** Lets units rest whose new columns gain less than this. The value is then no bound, so only a dive may ask for it. */
    final void pricePartially(double negligibleGain) {
        units.forEach(unit -> unit.negligibleGain = negligibleGain);
    }

    /** Ends partial pricing, and makes the value exact again. */
    final void priceFully() {
        pricePartially(Double.NEGATIVE_INFINITY);
        units.forEach(this::revalue);
    }

    /** Works a pool's term of the bound out afresh, as is needed after pinning it. */
    public final void revalue(ColumnPool pool) {
        pool.wake();
        pool.generate(pricesAtCentre(pool));
        value += pool.best - pool.bestAtCentre;
        pool.bestAtCentre = pool.best;
    }

    protected final double masterTolerance() {
        return Double.isFinite(predictedIncrease) ? MASTER_TOLERANCE * predictedIncrease : 0;
    }

    /** Adds the optima that the subproblems last found. */
    protected final double plusSubproblems(double otherTerms) {
        double total = otherTerms;
        for (ColumnPool pool : pools) {
            total += pool.best;
        }
        return total;
    }

    /**
     * Takes a serious or a null step, once the subproblems have been solved at the trial multipliers.
     *
     * @param otherRegret what the master's terms that are in no pool add to the predicted increase
     */
    protected final void step(double[] centre, double[] trial, double reached, double otherRegret, StepSizes steps) {
        gain = reached - value;
        predictedIncrease = gain + otherRegret;
        for (ColumnPool pool : pools) {
            predictedIncrease += pool.regret;
        }
        if (gain > 0) {
            steps.afterSeriousStep(centre, trial, gain / predictedIncrease);
            System.arraycopy(trial, 0, centre, 0, centre.length);
            centreOnLast(reached);
        } else {
            steps.afterNullStep();
        }
    }

    /** Notes that the subproblems were last solved at the centre, and gave this bound. */
    protected final void centreOnLast(double bound) {
        value = bound;
        pools.forEach(pool -> pool.bestAtCentre = pool.best);
    }
}
