package cems.study.internal.network;

import cems.model.FlowInterface;
import cems.model.Line;
import cems.model.Link;
import cems.model.Network;
import java.util.function.DoubleUnaryOperator;

/** Sets the prices of exceeding a network's limits. */
public final class OverflowPrices {
    private OverflowPrices() {}

    /** The same network and outages, with each corridor's price changed by {@code price}. */
    public static Network changed(Network network, DoubleUnaryOperator price) {
        return Network.of(
                        network.buses(),
                        network.lines().stream()
                                .map(line -> new Line(
                                        line.id(),
                                        line.from(),
                                        line.to(),
                                        line.reactancePu(),
                                        line.phaseShiftDegrees(),
                                        line.limit(),
                                        line.emergencyLimit(),
                                        price.applyAsDouble(line.overflowPricePerMwh())))
                                .toList(),
                        network.links().stream()
                                .map(link -> new Link(
                                        link.id(),
                                        link.from(),
                                        link.to(),
                                        link.limit(),
                                        price.applyAsDouble(link.overflowPricePerMwh())))
                                .toList(),
                        network.interfaces().stream()
                                .map(sum -> new FlowInterface(
                                        sum.id(),
                                        sum.weights(),
                                        sum.limit(),
                                        price.applyAsDouble(sum.overflowPricePerMwh())))
                                .toList())
                .withOutages(network.outages().stream()
                        .map(line -> network.lines().get(line).id())
                        .toList());
    }
}
