package cems.ingest;

/**
 * What a fuel cost at a plant, in a state or in the nation, in the unit in which it was published.
 *
 * @param plantId EIA's plant code, or 0
 * @param state the two-letter state, or empty for the nation
 * @param price NaN where EIA withholds it
 * @param quantity what was delivered, in short tons, barrels or Mcf, or NaN
 * @param mmbtu the heat in that quantity, or NaN
 */
public record FuelQuote(
        Survey survey,
        int plantId,
        String state,
        Fuel fuel,
        DateRange days,
        double price,
        double quantity,
        double mmbtu) {

    /** Where a price is from, which settles its unit. Later releases may add more. */
    public enum Survey {
        /** A plant's receipts of a month in EIA-923, in $/MMBtu. */
        RECEIPTS,
        /** Gas delivered to power plants, in $/Mcf. */
        DELIVERED_GAS,
        /** Coal shipped to power plants, in $/short ton. */
        SHIPPED_COAL,
        /** Spot gas on a trading day, in $/MMBtu. */
        HENRY_HUB
    }
}
