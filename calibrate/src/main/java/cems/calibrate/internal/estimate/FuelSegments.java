package cems.calibrate.internal.estimate;

import cems.calibrate.Parameter;
import cems.calibrate.Warning;
import cems.calibrate.internal.hours.Timeline;
import cems.calibrate.internal.statistics.Sample;
import cems.calibrate.internal.statistics.TimeBlocks;
import cems.model.FuelCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Bends the fuel line upwards, one break at a time, for as long as that predicts unseen hours better. It works on the
 * median fuel of each block of time and band of load, which is robust and makes the many trial fits cheap.
 */
final class FuelSegments implements Estimator {
    private static final int BANDS = 20;
    private static final int FOLDS = 3;
    private static final double LEAST_GAIN = 0.05;
    private static final double LEAST_STEEPENING = 0.02;

    private record Cell(int fold, double mw, double mmbtu, int hours) {}

    private final int mostSegments;

    FuelSegments(int mostSegments) {
        this.mostSegments = mostSegments;
    }

    @Override
    public void fit(Timeline timeline, Draft draft) {
        if (mostSegments == 1 || !draft.owns(Parameter.MARGINAL_FUEL)) {
            return;
        }
        FuelPoints points = new FuelPoints(timeline);
        RecentLevel.fit(points);
        List<Cell> cells = cells(points, draft);
        List<Double> breaks = List.of();
        while (breaks.size() + 1 < mostSegments) {
            List<Double> more = withBestBreak(cells, breaks, draft);
            if (more.size() == breaks.size()) {
                break;
            }
            breaks = more;
        }
        if (!breaks.isEmpty()) {
            keep(solve(cells, breaks), breaks, draft);
        }
    }

    private static List<Double> withBestBreak(List<Cell> cells, List<Double> breaks, Draft draft) {
        List<Double> best = breaks;
        double leastError = (1 - LEAST_GAIN) * unseenError(cells, breaks);
        for (int band = 2; band <= BANDS - 2; band++) {
            List<Double> trial = new ArrayList<>(breaks);
            trial.add(draft.minMw() + (draft.maxMw() - draft.minMw()) * band / BANDS);
            Collections.sort(trial);
            double error = isPossible(solve(cells, trial)) ? unseenError(cells, trial) : Double.NaN;
            if (error < leastError) {
                leastError = error;
                best = trial;
            }
        }
        return best;
    }

    private static void keep(double[] coefficients, List<Double> breaks, Draft draft) {
        int hours = draft.get(Parameter.MARGINAL_FUEL).count();
        draft.fitted(Parameter.NO_LOAD_FUEL, coefficients[0], hours);
        draft.fitted(Parameter.MARGINAL_FUEL, coefficients[1], hours);
        List<FuelCurve.Segment> segments = new ArrayList<>();
        double slope = coefficients[1];
        for (int i = 0; i < breaks.size(); i++) {
            slope += coefficients[i + 2];
            segments.add(new FuelCurve.Segment(breaks.get(i), slope));
        }
        draft.steeperSegments(segments);
        draft.forget(Warning.Kind.CONSTRAINED_LINE);
    }

    private static boolean isPossible(double[] coefficients) {
        return coefficients[0] >= 0
                && coefficients[1] >= FuelLine.LEAST_MMBTU_PER_MWH
                && Arrays.stream(coefficients).skip(2).allMatch(rise -> rise >= LEAST_STEEPENING * coefficients[1]);
    }

    private static double unseenError(List<Cell> cells, List<Double> breaks) {
        double error = 0;
        for (int fold = 0; fold < FOLDS; fold++) {
            int unseen = fold;
            ArrayRealVector coefficients = new ArrayRealVector(
                    solve(cells.stream().filter(cell -> cell.fold != unseen).toList(), breaks));
            for (Cell cell : cells) {
                if (cell.fold == unseen) {
                    error += cell.hours * Math.abs(coefficients.dotProduct(terms(cell.mw, breaks)) - cell.mmbtu);
                }
            }
        }
        return error;
    }

    /** B, A and the rise in slope at each break, by weighted least squares. All NaN if the cells do not fix them. */
    private static double[] solve(List<Cell> cells, List<Double> breaks) {
        double[][] rows = new double[cells.size()][];
        double[] fuel = new double[cells.size()];
        for (int i = 0; i < rows.length; i++) {
            double weight = Math.sqrt(cells.get(i).hours);
            rows[i] = terms(cells.get(i).mw, breaks).mapMultiply(weight).toArray();
            fuel[i] = weight * cells.get(i).mmbtu;
        }
        if (rows.length > breaks.size() + 2) {
            DecompositionSolver solver = new QRDecomposition(MatrixUtils.createRealMatrix(rows), 1e-6).getSolver();
            if (solver.isNonSingular()) {
                return solver.solve(new ArrayRealVector(fuel)).toArray();
            }
        }
        return new ArrayRealVector(breaks.size() + 2, Double.NaN).toArray();
    }

    private static ArrayRealVector terms(double mw, List<Double> breaks) {
        double[] terms = new double[breaks.size() + 2];
        terms[0] = 1;
        terms[1] = mw;
        for (int i = 0; i < breaks.size(); i++) {
            terms[i + 2] = Math.max(0, mw - breaks.get(i));
        }
        return new ArrayRealVector(terms, false);
    }

    private static List<Cell> cells(FuelPoints points, Draft draft) {
        List<Cell> cells = new ArrayList<>();
        double slope = draft.value(Parameter.MARGINAL_FUEL);
        for (int block = 0; block < TimeBlocks.COUNT; block++) {
            Map<Integer, List<Integer>> bands = new TreeMap<>();
            for (int i = TimeBlocks.begin(block, points.size()); i < TimeBlocks.begin(block + 1, points.size()); i++) {
                int band = (int) (BANDS * (points.mw[i] - draft.minMw()) / (draft.maxMw() - draft.minMw()));
                if (band <= BANDS) {
                    bands.computeIfAbsent(band, any -> new ArrayList<>()).add(i);
                }
            }
            for (List<Integer> band : bands.values()) {
                double mw = Sample.of(band, i -> points.mw[i]).median();
                double mmbtu = Sample.of(band, i -> points.mmbtuPerHour[i] + slope * (mw - points.mw[i]))
                        .median();
                if (band.size() >= 3) {
                    cells.add(new Cell(block % FOLDS, mw, mmbtu, band.size()));
                }
            }
        }
        return cells;
    }
}
