package cems.model;

import java.util.Arrays;

/** A source that can be curtailed, such as wind. Each MWh not taken costs minus its bid: the paper's CC. Immutable. */
public final class Renewable {
    /** The name of the paper's one source. */
    public static final String WIND = "wind";

    private final String name;
    private final String bus;
    private final double[] availableMw;
    private final double[] minimumMw;
    private final double bidPerMwh;

    /** A source that can be curtailed to nothing. */
    public Renewable(String name, double[] availableMw, double bidPerMwh) {
        this(name, availableMw, new double[availableMw.length], bidPerMwh);
    }

    /** A source of which at least {@code minimumMw} must be taken. */
    public Renewable(String name, double[] availableMw, double[] minimumMw, double bidPerMwh) {
        this(name, "", availableMw, minimumMw, bidPerMwh);
    }

    private Renewable(String name, String bus, double[] availableMw, double[] minimumMw, double bidPerMwh) {
        this.name = name;
        this.bus = bus;
        this.availableMw = Require.amounts(name, availableMw);
        this.minimumMw = Require.amounts("the minimum of " + name, minimumMw);
        this.bidPerMwh = Require.finite("the bid of " + name, bidPerMwh);
        Require.that(minimumMw.length == availableMw.length, name + " and its minimum differ in length");
        for (int hour = 0; hour < minimumMw.length; hour++) {
            if (minimumMw[hour] > availableMw[hour]) {
                throw new IllegalArgumentException(name + " is below its minimum in hour " + (hour + 1));
            }
        }
    }

    public String name() {
        return name;
    }

    /** The id of its bus, or empty. Sources at several buses may share a name, and a sweep then moves all their bids. */
    public String bus() {
        return bus;
    }

    /** What tells it from the case's other sources: its name, then {@code @} and its bus if it has one. */
    public String id() {
        return bus.isEmpty() ? name : name + "@" + bus;
    }

    /** The same source at this bus. */
    public Renewable atBus(String busId) {
        return new Renewable(name, busId, availableMw, minimumMw, bidPerMwh);
    }

    /** WIND: the output if nothing is curtailed. */
    public double availableMw(int hour) {
        return availableMw[hour];
    }

    /** The output that cannot be curtailed. */
    public double minimumMw(int hour) {
        return minimumMw[hour];
    }

    public double bidPerMwh() {
        return bidPerMwh;
    }

    /** The same source at another bid. */
    public Renewable withBid(double bid) {
        return new Renewable(name, bus, availableMw, minimumMw, bid);
    }

    int hours() {
        return availableMw.length;
    }

    Renewable window(int from, int to) {
        return new Renewable(
                name,
                bus,
                Arrays.copyOfRange(availableMw, from, to),
                Arrays.copyOfRange(minimumMw, from, to),
                bidPerMwh);
    }
}
