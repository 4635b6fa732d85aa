package cems.model.internal.network;

import java.util.function.IntToDoubleFunction;

/**
 * A line's limit that only one unit can break, such as that of its step-up transformer.
 *
 * @param pricePerMwh of output beyond the limit
 * @param mostMw by hour: the output that fills the line
 */
public record RadialLimit(double pricePerMwh, IntToDoubleFunction mostMw) {
    /** What this output costs in overflow. */
    public double cost(int hour, double mw) {
        return pricePerMwh * Math.max(0, mw - mostMw.applyAsDouble(hour));
    }
}
