package cems.model;

/** A line, link or interface: something with a flow, and a limit on it. Later releases may add kinds. */
public interface Corridor {
    /** Its name, which no other corridor of the network has. */
    String id();

    /** The limit while every line is in service. */
    FlowLimit limit();

    /** The price of exceeding its limits, paid on each hour's largest excess. Infinite where they must hold. */
    double overflowPricePerMwh();
}
