package cems.model.internal.branch;

import cems.model.internal.branch.Node.Weighted;
import cems.model.internal.instance.Instance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the rounding cut of one equation that a node's convex combination breaks most. */
final class CutSeparation {
    /** Divisors to try, as multiples of the size of a unit that is partly on. */
    private static final double[] DIVISORS = {1, 0.5, 1.15, 1.5};

    private static final double WHOLE = 0.01;
    private static final int MOST_UNITS_TRIED = 8;

    /** A need nearer than this to a multiple of the divisor gives a cut that is mostly rounding error. */
    private static final double LEAST_FRACTION = 0.005;

    private static final double LEAST_VIOLATION_MW = 1;

    private final HourEquation equation;
    private final boolean[] complemented;
    /** The units that are not wholly off, nor wholly on in a later hour. */
    private final List<Mixed> mixed = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Mixed(int unit, double share, double[] weights, double[] amountsMw) {
        boolean isPartlyOn() {
            return share > WHOLE && share < 1 - WHOLE;
        }
    }

    CutSeparation(Instance instance, Node node, HourEquation equation) {
        this.equation = equation;
        complemented = new boolean[instance.units()];
        int energy = instance.products.energy(equation.hour);
        for (int g = 0; g < complemented.length; g++) {
            List<Weighted> columns = node.columns().get(g);
            double[] weights = new double[columns.size()];
            double[] amounts = new double[columns.size()];
            double share = 0;
            for (int j = 0; j < weights.length; j++) {
                weights[j] = columns.get(j).weight();
                amounts[j] = equation.amountMw(g, instance.unit(g), columns.get(j), energy);
                share += columns.get(j).column().on()[equation.hour] ? weights[j] : 0;
            }
            complemented[g] = share > 0.5;
            boolean plain = true;
            for (int j = 0; j < weights.length; j++) {
                plain &= weights[j] == 0 || amounts[j] == (complemented[g] ? equation.onMw[g] : 0);
            }
            if (!plain) {
                mixed.add(new Mixed(g, share, weights, amounts));
            }
        }
    }

    Optional<Inequality> deepest() {
        List<Mixed> partlyOn = mixed.stream()
                .filter(unit -> unit.isPartlyOn() && equation.onMw[unit.unit] > 1)
                .sorted(Comparator.comparingDouble(unit -> -equation.onMw[unit.unit] * unit.share * (1 - unit.share)))
                .limit(MOST_UNITS_TRIED)
                .toList();
        double most = LEAST_VIOLATION_MW;
        Optional<Inequality> best = Optional.empty();
        for (Mixed unit : partlyOn) {
            for (double multiple : DIVISORS) {
                double divisor = multiple * equation.onMw[unit.unit];
                boolean[] chosen = complemented.clone();
                double violation = violation(divisor, chosen);
                for (Mixed other : partlyOn) {
                    chosen[other.unit] ^= true;
                    double flipped = violation(divisor, chosen);
                    chosen[other.unit] ^= flipped <= violation;
                    violation = Math.max(violation, flipped);
                }
                if (violation > most) {
                    most = violation;
                    best = Optional.of(new RoundingCut(equation, divisor, chosen));
                }
            }
        }
        return best;
    }

    /** In MW, scaled so that cuts of different fractions compare. */
    private double violation(double divisor, boolean[] chosen) {
        double fraction = RoundingCut.fractionOf(equation.openNeed(chosen), divisor);
        if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) {
            return 0;
        }
        double met = (1 - fraction) * equation.riseMw + fraction * equation.fallMw;
        for (Mixed unit : mixed) {
            double from = chosen[unit.unit] ? equation.onMw[unit.unit] : 0;
            for (int j = 0; j < unit.weights.length; j++) {
                met += unit.weights[j] * RoundingCut.round(unit.amountsMw[j] - from, divisor, fraction);
            }
        }
        double height = fraction * (1 - fraction);
        return (divisor * height - met) / Math.sqrt(4 * height);
    }
}
