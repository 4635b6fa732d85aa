package cems.model.internal.check;

/** How far an amount may stray: enough for one written with three decimals. A NaN strays too far from anything. */
final class Tolerance {
    /** The most that rounding moves one amount. */
    static final double ROUNDING = 0.0005;

    /** Covers the few amounts in any rule on one unit, and a solver's own tolerance. */
    private static final double BASE = 0.002;

    private Tolerance() {}

    static boolean exceeds(double amount, double limit) {
        return exceeds(amount, limit, 0);
    }

    /** The same for a sum of so many rounded amounts. */
    static boolean exceeds(double sum, double limit, double terms) {
        return !(sum <= limit + BASE + terms * ROUNDING);
    }

    static boolean outside(double amount, double least, double most) {
        return exceeds(amount, most) || exceeds(least, amount);
    }
}
