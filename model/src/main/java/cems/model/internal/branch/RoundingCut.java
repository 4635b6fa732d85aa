package cems.model.internal.branch;

/**
 * A mixed-integer rounding cut (Marchand and Wolsey 2001) from one hour's equation. In it each unit's state stands for
 * a fixed amount, and all else is a surplus or a shortfall from fixed amounts. Unless those are large, the fixed
 * amounts must meet the need on their own, up to a multiple of the divisor.
 */
final class RoundingCut implements Inequality {
    private final HourEquation equation;
    private final double divisor;
    private final boolean[] complemented;
    /** The fractional part of the need, in divisors. */
    private final double fraction;

    private final double[] on;
    private final double[] first;
    private double need;

    /** The cut in which the complemented units count from their amount when on, and the others from 0. */
    RoundingCut(HourEquation equation, double divisor, boolean[] complemented) {
        this.equation = equation;
        this.divisor = divisor;
        this.complemented = complemented;
        double open = equation.openNeed(complemented);
        fraction = fractionOf(open, divisor);
        need = divisor * fraction * (1 - fraction) + equation.freeSurplus * fraction * equation.need;
        on = new double[complemented.length];
        first = new double[complemented.length];
        for (int g = 0; g < on.length; g++) {
            need -= rounded(g, 0);
            on[g] = committed(g, equation.onMw[g]);
            first[g] = committed(g, equation.firstMw[g]);
        }
        for (HourEquation.Term term : equation.terms) {
            need += slope(term) * term.anchorMw();
        }
    }

    static double fractionOf(double mw, double divisor) {
        return mw / divisor - Math.floor(mw / divisor);
    }

    /** The subadditive function of the cut: periodic, 0 at each multiple of the divisor, and highest at the need. */
    static double round(double mw, double divisor, double fraction) {
        double part = fractionOf(mw, divisor);
        return divisor * Math.min(part * (1 - fraction), (1 - part) * fraction);
    }

    @Override
    public int hour() {
        return equation.hour;
    }

    @Override
    public double need() {
        return need;
    }

    @Override
    public double on(int unit, boolean isFirst) {
        return isFirst ? first[unit] : on[unit];
    }

    @Override
    public double perMw(int unit) {
        return equation.freeSurplus > 0 ? 0 : slope(equation.fromAbove[unit]);
    }

    @Override
    public double starting(int unit, double mw) {
        return fixed(unit, mw);
    }

    @Override
    public double perPlantMw(int plant) {
        return slope(equation.terms.get(plant));
    }

    @Override
    public double perSlackMw(int slack) {
        return slope(equation.terms.get(equation.plants + slack));
    }

    private double committed(int g, double amountMw) {
        return fixed(g, amountMw) - perMw(g) * (amountMw - equation.minMw[g]);
    }

    /** What a state that stands for this amount contributes, beyond what being off does. */
    private double fixed(int g, double mw) {
        return rounded(g, mw) - rounded(g, 0) + equation.freeSurplus * fraction * mw;
    }

    private double rounded(int g, double mw) {
        return round(mw - (complemented[g] ? equation.onMw[g] : 0), divisor, fraction);
    }

    private double slope(HourEquation.Term term) {
        return term.varies() ? slope(term.fromAbove()) + equation.freeSurplus * fraction : 0;
    }

    private double slope(boolean fromAbove) {
        return fromAbove ? -fraction : 1 - fraction;
    }
}
