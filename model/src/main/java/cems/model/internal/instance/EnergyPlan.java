package cems.model.internal.instance;

/** One energy-limited plant's decisions, by hour. Nobody changes the arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record EnergyPlan(double[] chargeMw, double[] dischargeMw) {
    private static final double IDLE_MW = 1e-5;

    public boolean charges(int hour) {
        return chargeMw[hour] > dischargeMw[hour];
    }

    public boolean idles(int hour) {
        return chargeMw[hour] <= IDLE_MW && dischargeMw[hour] <= IDLE_MW;
    }

    /** Whether the plant charges and discharges at once, as only a relaxation may. */
    public boolean doesBoth(int hour) {
        return chargeMw[hour] > IDLE_MW && dischargeMw[hour] > IDLE_MW;
    }
}
