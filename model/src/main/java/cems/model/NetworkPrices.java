package cems.model;

import java.util.List;

/**
 * One hour's prices on a network.
 *
 * @param busPerMwh what one more MWh at each bus would cost
 * @param shadowPrices of the limits that bind
 */
public record NetworkPrices(List<Double> busPerMwh, List<ShadowPrice> shadowPrices) {
    /** Copies the lists. */
    public NetworkPrices {
        busPerMwh = List.copyOf(busPerMwh);
        shadowPrices = List.copyOf(shadowPrices);
    }
}
