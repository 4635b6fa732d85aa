package cems.model.internal.thermal;

import java.util.Arrays;

/** What one unit earns besides its products, from the multipliers of cuts and branches. All are by hour. */
public final class SidePrices {
    /** For being committed. */
    public final double[] on;

    /** For each MW above QMIN. */
    public final double[] aboveMin;

    /** For a start, by its first committed hour. */
    public final double[] start;

    SidePrices(int span) {
        on = new double[span];
        aboveMin = new double[span];
        start = new double[span];
    }

    /** Sets them all to 0. */
    public void clear() {
        Arrays.fill(on, 0);
        Arrays.fill(aboveMin, 0);
        Arrays.fill(start, 0);
    }
}
