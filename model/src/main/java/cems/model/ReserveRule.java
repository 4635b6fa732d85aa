package cems.model;

/**
 * Spinning reserve as shares of demand and of wind, on top of a requirement that is given by the hour.
 *
 * @param demandShare of demand before any must-take output
 * @param windShare of the available wind
 */
public record ReserveRule(double demandShare, double windShare) {
    /** Refuses a share below 0. */
    public ReserveRule {
        Require.amount("the reserve's share of demand", demandShare);
        Require.amount("the reserve's share of wind", windShare);
    }

    /** What a shortfall costs unless it is stated. At the price of unserved energy, load would be shed to keep reserve. */
    public static double shortfallPrice(double unservedPricePerMwh) {
        return unservedPricePerMwh / 2;
    }

    /** The requirement of each hour. */
    public double[] requirementMw(double[] givenMw, double[] demandMw, double[] windMw) {
        double[] required = new double[givenMw.length];
        for (int hour = 0; hour < required.length; hour++) {
            required[hour] = givenMw[hour] + demandShare * demandMw[hour] + windShare * windMw[hour];
        }
        return required;
    }
}
