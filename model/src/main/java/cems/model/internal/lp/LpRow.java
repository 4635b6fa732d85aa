package cems.model.internal.lp;

/** One constraint of a {@link LinearModel}: lower ≤ Σ factor x column ≤ upper, with each column at most once. */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and there are millions.
public record LpRow(Name name, double lower, double upper, int[] columns, double[] factors) {
    /** Whether a solution breaks this row by more than a solver's tolerance. */
    public boolean isBrokenBy(double[] solution) {
        double activity = 0;
        for (int i = 0; i < columns.length; i++) {
            activity += factors[i] * solution[columns[i]];
        }
        return activity < lower - LinearModel.TOLERANCE || activity > upper + LinearModel.TOLERANCE;
    }
}
