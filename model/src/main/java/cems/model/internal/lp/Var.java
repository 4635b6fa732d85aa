package cems.model.internal.lp;

/**
 * A column, or a constant in its place. Formulations treat both alike, so a model with most decisions fixed comes out
 * small without a presolve.
 *
 * @param column the column's number, or -1 for a constant
 */
public record Var(int column, double constant) {
    public static final Var ZERO = new Var(-1, 0);
    public static final Var ONE = new Var(-1, 1);

    public static Var of(double constant) {
        return constant == 0 ? ZERO : new Var(-1, constant);
    }

    public static Var of(boolean constant) {
        return constant ? ONE : ZERO;
    }

    public boolean isConstant() {
        return column < 0;
    }

    public boolean isZero() {
        return column < 0 && constant == 0;
    }

    /** Its value in a solution. */
    public double in(double[] solution) {
        return column < 0 ? constant : solution[column];
    }
}
