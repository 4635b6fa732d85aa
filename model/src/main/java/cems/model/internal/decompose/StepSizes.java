package cems.model.internal.decompose;

import cems.model.internal.coupling.Coupling;
import cems.model.internal.instance.Instance;
import cems.model.internal.thermal.ThermalUnit;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * How far each multiplier moves for each unit of imbalance. All steps grow while the bound rises as predicted, and a row's own
 * step grows while its multiplier keeps moving one way, as it must to reach a wind bid or the price of unserved energy.
 */
public final class StepSizes {
    private static final double GROWTH = 1.5;
    private static final double SHRINKAGE = 0.9;
    private static final double ROW_GROWTH = 1.2;
    private static final double ROW_SHRINKAGE = 0.7;

    /** A round goes well if it brings this share of the predicted increase. */
    private static final double WELL = 0.4;

    private static final double LEAST_LEVERAGE = 0.001;

    public final double[] step;

    private final Instance instance;
    private final double[] base;
    private final double[] rowFactor;
    private final double[] lastMove;
    private double factor = 3;

    StepSizes(Instance instance, Coupling coupling) {
        this(instance, withFlows(instance, coupling, InitialMultipliers.steps(instance), row -> Double.NaN));
    }

    /** Steps for the coupling constraints of one bus, and then for inequalities in MW, which move as a balance does. */
    public static StepSizes withInequalities(Instance instance, int inequalities) {
        double[] coupling = InitialMultipliers.steps(instance);
        double[] base = Arrays.copyOf(coupling, coupling.length + inequalities);
        Arrays.fill(base, coupling.length, base.length, coupling[instance.coupling.balanceRow(0, 0)]);
        return new StepSizes(instance, base);
    }

    private StepSizes(Instance instance, double[] base) {
        this.instance = instance;
        this.base = base;
        step = new double[base.length];
        lastMove = new double[base.length];
        rowFactor = new double[base.length];
        Arrays.fill(rowFactor, 1);
        update();
    }

    StepSizes copy() {
        StepSizes copy = new StepSizes(instance, base);
        System.arraycopy(rowFactor, 0, copy.rowFactor, 0, rowFactor.length);
        copy.factor = factor;
        copy.update();
        return copy;
    }

    /** The same for other flow constraints, given each row's old number, or -1 for a new one. */
    StepSizes with(Coupling coupling, int[] oldRow) {
        StepSizes next = new StepSizes(
                instance, withFlows(instance, coupling, base, row -> oldRow[row] < 0 ? Double.NaN : base[oldRow[row]]));
        Arrays.setAll(next.rowFactor, row -> oldRow[row] < 0 ? 1 : rowFactor[oldRow[row]]);
        Arrays.setAll(next.lastMove, row -> oldRow[row] < 0 ? 0 : lastMove[oldRow[row]]);
        next.factor = factor;
        next.update();
        return next;
    }

    /** The less of the fleet can relieve a flow constraint, the further its multiplier must move for each MW. */
    private static double[] withFlows(
            Instance instance, Coupling coupling, double[] others, IntToDoubleFunction known) {
        double[] base = Arrays.copyOf(others, coupling.size());
        for (int row = coupling.firstFlowRow(0); row < base.length; row++) {
            base[row] = known.applyAsDouble(row);
            if (Double.isNaN(base[row])) {
                double capacity = 1;
                double leverage = 0;
                for (ThermalUnit unit : instance.thermal) {
                    double relief = coupling.relief(row)[unit.bus()];
                    capacity += unit.unit.maxMw();
                    leverage += unit.unit.maxMw() * relief * relief;
                }
                base[row] = others[coupling.balanceRow(0, coupling.get(row).hour())]
                        / Math.max(LEAST_LEVERAGE, leverage / capacity);
            }
        }
        return base;
    }

    public void afterSeriousStep(double[] from, double[] to, double shareOfPredicted) {
        factor = Math.min(1e6, factor * (shareOfPredicted > WELL ? GROWTH : 1));
        for (int row = 0; row < step.length; row++) {
            double move = to[row] - from[row];
            double change = move * lastMove[row] > 0 ? ROW_GROWTH : move * lastMove[row] < 0 ? ROW_SHRINKAGE : 1;
            rowFactor[row] = Math.max(0.1, Math.min(1e3, rowFactor[row] * change));
            lastMove[row] = move;
        }
        update();
    }

    public void afterNullStep() {
        factor = Math.max(1, factor * SHRINKAGE);
        update();
    }

    private void update() {
        for (int row = 0; row < step.length; row++) {
            step[row] = factor * rowFactor[row] * base[row];
        }
    }
}
