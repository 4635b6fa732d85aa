package cems.model;

import java.util.List;

/**
 * Marginal values of the rules that tie units together.
 *
 * @param energyPerMwh of demand, in each hour
 * @param reservePerMwh of the reserve requirement, in each hour
 * @param capPerMass of each pollutant's cap, per short ton or pound; 0 where no cap binds
 */
public record Prices(List<Double> energyPerMwh, List<Double> reservePerMwh, Emissions capPerMass) {
    /** Copies the lists. */
    public Prices {
        energyPerMwh = List.copyOf(energyPerMwh);
        reservePerMwh = List.copyOf(reservePerMwh);
        Require.that(energyPerMwh.size() == reservePerMwh.size(), "energy and reserve prices differ in length");
    }
}
