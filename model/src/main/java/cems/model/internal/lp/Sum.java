package cems.model.internal.lp;

import java.util.Arrays;

/** A linear expression under construction. */
public final class Sum {
    private int[] columns = new int[4];
    private double[] factors = new double[4];
    private int size;
    private double constant;

    public static Sum of(Var... terms) {
        return new Sum().add(1, terms);
    }

    public Sum add(double value) {
        constant += value;
        return this;
    }

    public Sum add(double factor, Var term) {
        if (term.isConstant()) {
            constant += factor * term.constant();
        } else if (factor != 0) {
            append(term.column(), factor);
        }
        return this;
    }

    public Sum add(double factor, Var[] terms) {
        for (Var term : terms) {
            add(factor, term);
        }
        return this;
    }

    public Sum add(double factor, Sum other) {
        constant += factor * other.constant;
        for (int i = 0; i < other.size && factor != 0; i++) {
            append(other.columns[i], factor * other.factors[i]);
        }
        return this;
    }

    /** Whether no column takes part. */
    public boolean isConstant() {
        return size == 0;
    }

    public double constant() {
        return constant;
    }

    /** Its value in a solution. */
    public double in(double[] solution) {
        double value = constant;
        for (int i = 0; i < size; i++) {
            value += factors[i] * solution[columns[i]];
        }
        return value;
    }

    int size() {
        return size;
    }

    int column(int term) {
        return columns[term];
    }

    double factor(int term) {
        return factors[term];
    }

    private void append(int column, double factor) {
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            factors = Arrays.copyOf(factors, 2 * size);
        }
        columns[size] = column;
        factors[size++] = factor;
    }
}
