package cems.model;

import java.util.List;

/**
 * Marginal values of the rules that tie units together.
 *
 * @param energyPerMwh of demand, in each hour. On a network it is the mean of the buses' prices, weighted by demand
 * @param reservePerMwh of the reserve requirement, in each hour
 * @param capPerMass of each pollutant's cap, per short ton or pound; 0 where no cap binds
 * @param capPerMassByHour empty where one price holds for all hours. Each window of a rolling horizon has its own, and
 *     {@code capPerMass} is then their mean over the hours
 * @param network by hour; empty for a case on one bus
 */
public record Prices(
        List<Double> energyPerMwh,
        List<Double> reservePerMwh,
        Emissions capPerMass,
        List<Emissions> capPerMassByHour,
        List<NetworkPrices> network) {
    /** Copies the lists. */
    public Prices {
        energyPerMwh = List.copyOf(energyPerMwh);
        reservePerMwh = List.copyOf(reservePerMwh);
        capPerMassByHour = List.copyOf(capPerMassByHour);
        network = List.copyOf(network);
        Require.that(
                network.isEmpty() || network.size() == energyPerMwh.size(),
                "energy and network prices differ in length");
        Require.that(energyPerMwh.size() == reservePerMwh.size(), "energy and reserve prices differ in length");
        Require.that(
                capPerMassByHour.isEmpty() || capPerMassByHour.size() == energyPerMwh.size(),
                "energy and cap prices differ in length");
    }

    /** Prices on one bus, in which each cap has one price for all hours. */
    public Prices(List<Double> energyPerMwh, List<Double> reservePerMwh, Emissions capPerMass) {
        this(energyPerMwh, reservePerMwh, capPerMass, List.of(), List.of());
    }

    /** The caps' prices that this hour's energy price holds. */
    public Emissions capPerMass(int hour) {
        return capPerMassByHour.isEmpty() ? capPerMass : capPerMassByHour.get(hour);
    }

    /** The price at a bus, which on one bus is the energy price. */
    public double busPerMwh(int bus, int hour) {
        return network.isEmpty()
                ? energyPerMwh.get(hour)
                : network.get(hour).busPerMwh().get(bus);
    }

    /** How far a bus's price lies above the energy price. */
    public double congestionPerMwh(int bus, int hour) {
        return busPerMwh(bus, hour) - energyPerMwh.get(hour);
    }
}
