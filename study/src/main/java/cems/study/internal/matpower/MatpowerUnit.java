package cems.study.internal.matpower;

import cems.model.FuelCurve;
import cems.model.Unit;
import cems.study.internal.exchange.CostPoints;
import cems.study.internal.exchange.LeftOut;
import cems.study.internal.matpower.MatpowerText.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A row of {@code mpc.gen} with its cost, as a unit that must run. */
final class MatpowerUnit {
    static final int BUS = 1;
    static final int STATUS = 8;
    private static final int PMAX = 9;
    private static final int PMIN = 10;
    private static final int MODEL = 1;
    private static final int NCOST = 4;
    private static final int MOST_SEGMENTS = 200;

    /** Dollars an hour by which the segments may lie above a quadratic cost, if so few of them will do. */
    private static final double CLOSE_ENOUGH = 0.001;

    private MatpowerUnit() {}

    /** What it can draw. That is added to its bus's demand and to its output, which then begins at 0. */
    static double drawMw(Numbers gen) {
        return Math.max(0, -gen.at(PMIN));
    }

    static Unit read(String id, Numbers gen, Numbers cost, LeftOut leftOut) {
        double draw = drawMw(gen);
        if (draw > 0) {
            leftOut.add("a negative PMIN, which is added to the bus's demand and to the unit's output", id);
        }
        FuelCurve curve = cost.make(() -> switch (cost.id(MODEL)) {
            case "1" -> piecewise(cost, draw);
            case "2" -> polynomial(id, gen, cost, leftOut);
            default ->
                throw cost.bad("the cost's model is " + cost.id(MODEL), "Give 1 for points or 2 for a polynomial");
        });
        return gen.make(Unit.builder(id, "thermal")
                .bus(gen.id(BUS))
                .minMw(gen.at(PMIN) + draw)
                .maxMw(gen.at(PMAX) + draw)
                .fuelCurve(curve)
                .fuelPricePerMmbtu(1)
                .mustRun(true)::build);
    }

    private static int count(Numbers cost, int columnsEach) {
        double count = cost.at(NCOST);
        if (count < 1
                || count != Math.rint(count)
                || NCOST + count * columnsEach > cost.values().size()) {
            throw cost.bad("NCOST is " + cost.id(NCOST) + ", which does not fit the row's length", "Correct it");
        }
        return (int) count;
    }

    private static FuelCurve piecewise(Numbers cost, double draw) {
        double[] mw = IntStream.range(0, count(cost, 2))
                .mapToDouble(point -> cost.at(NCOST + 1 + 2 * point) + draw)
                .toArray();
        double[] dollars = IntStream.range(0, mw.length)
                .mapToDouble(point -> cost.at(NCOST + 2 + 2 * point))
                .toArray();
        int first = 0;
        while (first + 2 < mw.length && mw[first + 1] <= 0) {
            first++;
        }
        return CostPoints.curve(
                Arrays.copyOfRange(mw, first, mw.length), Arrays.copyOfRange(dollars, first, mw.length));
    }

    private static FuelCurve polynomial(String id, Numbers gen, Numbers cost, LeftOut leftOut) {
        int terms = count(cost, 1);
        IntToDoubleFunction factor = power -> power < terms ? cost.at(NCOST + terms - power) : 0;
        double square = factor.applyAsDouble(2);
        double linear = factor.applyAsDouble(1);
        double constant = factor.applyAsDouble(0);
        if (square < 0 || IntStream.range(3, terms).anyMatch(power -> factor.applyAsDouble(power) != 0)) {
            throw cost.bad(
                    "the cost of " + id + " is concave, or of a degree above 2, which cems cannot model",
                    "Give it as points of a convex curve");
        }
        double range = gen.at(PMAX) - gen.at(PMIN);
        int segments =
                (int) Math.max(1, Math.min(MOST_SEGMENTS, Math.ceil(range * Math.sqrt(square / 4 / CLOSE_ENOUGH))));
        if (square == 0) {
            return FuelCurve.line(linear, constant - linear * drawMw(gen));
        }
        leftOut.add(
                "quadratic costs, which become straight segments that lie above them by at most",
                String.format(Locale.ROOT, "%.4f $/h for %s", square * Math.pow(range / segments, 2) / 4, id));
        double[] mw = IntStream.rangeClosed(0, segments)
                .mapToDouble(point -> gen.at(PMIN) + range * point / segments)
                .toArray();
        return CostPoints.curve(
                Arrays.stream(mw).map(each -> each + drawMw(gen)).toArray(),
                Arrays.stream(mw)
                        .map(each -> (square * each + linear) * each + constant)
                        .toArray());
    }
}
