package cems.model.internal.decompose;

import java.util.Arrays;

/**
 * How far each multiplier moves for each unit of imbalance. All steps grow while the bound rises as predicted, and a row's own
 * step grows while its multiplier keeps moving one way, as it must to reach a wind bid or the price of unserved energy.
 */
final class StepSizes {
    private static final double GROWTH = 1.5;
    private static final double SHRINKAGE = 0.9;
    private static final double ROW_GROWTH = 1.2;
    private static final double ROW_SHRINKAGE = 0.7;

    /** A round goes well if it brings this share of the predicted increase. */
    private static final double WELL = 0.4;

    final double[] step;

    private final double[] base;
    private final double[] rowFactor;
    private final double[] lastMove;
    private double factor = 3;

    StepSizes(double[] base) {
        this.base = base;
        step = new double[base.length];
        lastMove = new double[base.length];
        rowFactor = new double[base.length];
        Arrays.fill(rowFactor, 1);
        update();
    }

    StepSizes copy() {
        StepSizes copy = new StepSizes(base);
        System.arraycopy(rowFactor, 0, copy.rowFactor, 0, rowFactor.length);
        copy.factor = factor;
        copy.update();
        return copy;
    }

    void afterSeriousStep(double[] from, double[] to, double shareOfPredicted) {
        factor = Math.min(1e6, factor * (shareOfPredicted > WELL ? GROWTH : 1));
        for (int row = 0; row < step.length; row++) {
            double move = to[row] - from[row];
            double change = move * lastMove[row] > 0 ? ROW_GROWTH : move * lastMove[row] < 0 ? ROW_SHRINKAGE : 1;
            rowFactor[row] = Math.max(0.1, Math.min(1e3, rowFactor[row] * change));
            lastMove[row] = move;
        }
        update();
    }

    void afterNullStep() {
        factor = Math.max(1, factor * SHRINKAGE);
        update();
    }

    private void update() {
        for (int row = 0; row < step.length; row++) {
            step[row] = factor * rowFactor[row] * base[row];
        }
    }
}
