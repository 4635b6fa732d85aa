package cems.model;

import java.util.Arrays;

/** A source that can be curtailed, such as wind. Each MWh not taken costs minus its bid: the paper's CC. Immutable. */
public final class Renewable {
    /** The name of the paper's one source. */
    public static final String WIND = "wind";

    private final String name;
    private final double[] availableMw;
    private final double[] minimumMw;
    private final double bidPerMwh;

    /** A source that can be curtailed to nothing. */
    public Renewable(String name, double[] availableMw, double bidPerMwh) {
        this(name, availableMw, new double[availableMw.length], bidPerMwh);
    }

    /** A source of which at least {@code minimumMw} must be taken. */
    public Renewable(String name, double[] availableMw, double[] minimumMw, double bidPerMwh) {
        this.name = name;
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
        return new Renewable(name, availableMw, minimumMw, bid);
    }

    int hours() {
        return availableMw.length;
    }

    Renewable window(int from, int to) {
        return new Renewable(
                name, Arrays.copyOfRange(availableMw, from, to), Arrays.copyOfRange(minimumMw, from, to), bidPerMwh);
    }
}
