package cems.model;

/**
 * Where a solve stands.
 *
 * @param objective that of the best schedule so far, or infinity before the first
 * @param bound the proven lower bound so far, or minus infinity before the first
 */
public record Progress(double seconds, double objective, double bound) {
    /** (objective - bound) / |objective|, or infinity while either is unknown. */
    public double gap() {
        if (Double.isInfinite(objective) || Double.isInfinite(bound)) {
            return Double.POSITIVE_INFINITY;
        }
        return objective <= bound ? 0 : (objective - bound) / Math.max(Math.abs(objective), 1e-9);
    }
}
